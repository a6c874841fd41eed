import { expectTypeOf, test } from 'vitest';
import {
  absent,
  assoc,
  fieldAt,
  get,
  optic,
  type PathTo,
  type Prism,
  prism,
  remove,
  transform,
} from '../../src';
import { merge } from '../../src/tree';
import { type State, state } from './state';

declare const key: 'a' | 'b';

test('a key that is one of two changes one of them', () => {
  const data = { a: 'x', b: 'y' };
  type Either = { a: number; b: string } | { a: string; b: number };
  expectTypeOf(assoc(data, [key], 1)).toExtend<Either>();
  expectTypeOf(assoc(data, [key], 1).a).toEqualTypeOf<string | number>();
  expectTypeOf(assoc(data, key, 1).a).toEqualTypeOf<string | number>();
  expectTypeOf(transform({ in: [data] }, ['in', 0, key], Number).in[0].b).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(remove(data, [key])).toEqualTypeOf<{ a?: string; b?: string }>();
});

test('a prism takes its source from its match', () => {
  const whole = prism(
    (x: string | number) => (typeof x === 'number' ? x : absent),
    (n) => n,
  );
  expectTypeOf(whole).toEqualTypeOf<Prism<string | number, number>>();
});

test('a field with an empty value always has a value', () => {
  const read = <S, P extends string>(form: S, name: PathTo<S, P, string, null>): string =>
    get(form, fieldAt(name, ''));
  read(state, 'user.nick');
  read(state, `users[${state.user.id}].name`);
  read({} as { a?: { b?: string } }, 'a.b');
  read({} as { a?: { b: string; c: string } }, 'a?.b');
  // @ts-expect-error: a write would create half of a
  read({} as { a?: { b: string; c: string } }, 'a.b');
  // @ts-expect-error: and half of a user
  read(state, 'byId.x.name');
});

test('a path does not find a method of a class', () => {
  class User {
    onRename = (name: string) => name;
    greet() {
      return 'Hi';
    }
    rename(name: string) {
      return name;
    }
  }
  const data = { user: new User(), close: () => 1 };
  expectTypeOf(get(data, 'user.greet')).toEqualTypeOf<User['greet'] | undefined>();
  expectTypeOf(get(data, ['user', 'rename'])).toEqualTypeOf<User['rename'] | undefined>();
  expectTypeOf(get(data, optic<typeof data>().at('user.greet'))).toBeNullable();
  expectTypeOf(get(data, 'user.onRename')).toEqualTypeOf<User['onRename']>();
  expectTypeOf(get(data, 'close')).toEqualTypeOf<() => number>();
});

test('merge shows a parent that it may make only a part of', () => {
  expectTypeOf(merge(state, { shape: { kind: 'square' } })).not.toExtend<State>();
  expectTypeOf(merge(state, { byId: { ada: { name: 'Ada' } } })).not.toExtend<State>();
  expectTypeOf(merge(state, {} as { maybe?: { deep?: { n?: number } } })).not.toExtend<State>();
  expectTypeOf(merge(state, { mode: 'dark', shape: { label: 'a' } })).toEqualTypeOf<State>();
  expectTypeOf(merge(state, { mode: 'dark', maybe: { deep: { n: 1 } } })).toEqualTypeOf<State>();
});

test('merge keeps the class of a nested instance, and takes a type parameter', () => {
  class Account {
    private pin = 0;
    name = '';
    tier: 'free' | 'paid' = 'free';
    check = () => this.pin;
  }
  const data = { account: new Account(), n: 1 };
  expectTypeOf(merge(data, { account: { tier: 'paid' } })).toEqualTypeOf<typeof data>();
  expectTypeOf(merge(data, { account: { name: 'b' }, n: '' }).account).toEqualTypeOf<Account>();
  const over = <T>(base: T, patch: Partial<T>) => merge(base, patch);
  expectTypeOf(over({ a: 1 }, {})).toEqualTypeOf<{ a: number }>();
});
