import { pipe } from 'fp-ts/lib/function.js';
import { describe, expectTypeOf, test } from 'vitest';
import {
  assign,
  batch,
  insertAll,
  moveOnto,
  must,
  mutate,
  optic,
  rename,
  swap,
  unchecked,
} from '../../src';
import { applyPatch, type PatchOperation } from '../../src/patch';
import { merge, omit, prune } from '../../src/tree';
import { type Square, type State, state, type User } from './state';

declare const changes: Partial<User>;
declare const user: User;
declare const text: string;

describe('assign', () => {
  test('takes some of the fields of the match', () => {
    expectTypeOf(assign(state, 'users[id=2]', { active: true, nick: 'A' })).toEqualTypeOf<State>();
    assign(state, '', { mode: 'dark' });
    assign(state, 'user', changes);
    assign(state, 'user', user);
    assign(state, 'user', {});
    assign(state, 'user', { nick: undefined });
    assign(state, 'maybe?.deep', { n: 1 });
    assign(state, 'shapes[kind=circle]', { radius: 1 });
    assign(state, 'shape', { label: 'a' });
    assign(state, 'byId', { [text]: user });
    assign(state, 'lookup', { ada: user });
    assign(state, 'users', { 0: user });
    assign(state, ['users', must(0)], { id: 1 });
    assign(state, optic<State>().at('user'), { id: 1 });
    assign(state, unchecked(text), { anything: 1 });
    assign(state as unknown, 'a.b', { anything: 1 });
    assign({ on: (n: number) => n }, '', { on: (n) => n + 1 });
  });

  test('refuses an unknown field, a wrong type, and undefined for a required field', () => {
    // @ts-expect-error
    assign(state, 'user', { nmae: 'x' });
    // @ts-expect-error
    assign(state, 'user', { id: 1, nmae: 'x' });
    // @ts-expect-error
    assign(state, optic<State>().at('user'), { id: 1, nmae: 'x' });
    // @ts-expect-error
    assign(state, 'user', { id: 'x' });
    // @ts-expect-error
    assign(state, 'user', { name: undefined });
    // @ts-expect-error
    assign(state, 'user', { address: { city: 'Riga' } });
    // @ts-expect-error
    assign(state, 'lookup', { ada: 1 });
    // @ts-expect-error
    assign(state, 'user.name', { length: 1 });
    // @ts-expect-error
    assign(state, 'usr', { id: 1 });
  });

  test('without the data, it is checked where it stands or when it is applied', () => {
    expectTypeOf(pipe(state, assign('', { mode: 'dark' }))).toEqualTypeOf<State>();
    mutate(state, [assign('user', { id: 1 }), assign('user', changes)]);
    // @ts-expect-error
    batch(state, [assign('user', { id: 1, nmae: 'x' })]);
    expectTypeOf(assign('', { mode: 'dark' })(state)).toEqualTypeOf<State>();
    const typo = assign('user', { id: 1, nmae: 'x' });
    // @ts-expect-error
    typo(state);
    const unset = assign('user', { name: undefined });
    // @ts-expect-error
    unset(state);
  });
});

describe('insertAll', () => {
  test('takes an array of elements of the list', () => {
    expectTypeOf(insertAll(state, 'users[0]', state.frozen)).toEqualTypeOf<State>();
    expectTypeOf(pipe(state, insertAll('users[+]', [user]))).toEqualTypeOf<State>();
    expectTypeOf(insertAll('users[+]', [user])(state)).toEqualTypeOf<State>();
    insertAll(state, 'shapes[kind=circle]', [{ kind: 'square', side: 1, label: '' }]);
    // @ts-expect-error
    insertAll(state, 'users[0]', user);
    // @ts-expect-error
    insertAll(state, 'users[0]', [user, 1]);
    // @ts-expect-error
    insertAll(state, 'user.name', ['a']);
    // @ts-expect-error
    insertAll('users[0]', [1])(state);
  });
});

describe('rename', () => {
  const reply = { users: [{ id: 1, user_name: 'Ada' }] };
  type Renamed = { users: { id: number; name: string }[] };

  test('the result has the new key and not the old one', () => {
    expectTypeOf(rename(reply, 'users[*].user_name', 'name')).toEqualTypeOf<Renamed>();
    expectTypeOf(pipe(reply, rename('users[*].user_name', 'name'))).toEqualTypeOf<Renamed>();
    expectTypeOf(rename('users[*].user_name', 'name')(reply)).toEqualTypeOf<Renamed>();
    expectTypeOf(rename({ a: { b: 1 } }, ['a', 'b'], 7)).toEqualTypeOf<{ a: { 7: number } }>();
    expectTypeOf(rename(state, 'maybe?.deep.n', 'm').maybe).toEqualTypeOf<
      { deep: { m: number } } | undefined
    >();
  });

  test('an optional key stays optional, and each member of a union keeps its own type', () => {
    const optional: { a?: number; readonly b: string } = { b: '' };
    expectTypeOf(rename(optional, 'a', 'c')).toEqualTypeOf<{ c?: number; readonly b: string }>();
    expectTypeOf(rename(state.shape, 'radius', 'size')).toEqualTypeOf<
      { kind: 'circle'; size: number; label: string } | Square
    >();
    expectTypeOf(rename({ x: { a: 1 }, y: { a: '' } }, '*.a', 'b')).toEqualTypeOf<{
      x: { b: number };
      y: { b: string };
    }>();
  });

  test('what may or may not be renamed has either type', () => {
    type Either = { a: number } | { b: number };
    expectTypeOf(rename([{ a: 1 }], '[0].a', 'b')).toEqualTypeOf<Either[]>();
    expectTypeOf(rename({ a: 1 }, '[@>0]', 'b')).toEqualTypeOf<Either>();
    expectTypeOf(rename({ a: 1 }, 'a[?]', 'b')).toEqualTypeOf<Either>();
    expectTypeOf(rename({ c: 1 }, 'c', text as 'a' | 'b')).toEqualTypeOf<Either>();
    expectTypeOf(rename({ a: 1 }, 'a', text)).toEqualTypeOf<{ [x: string]: number | undefined }>();
  });

  test('a record or a Map keeps its type if that allows the key, so batch and mutate take it', () => {
    expectTypeOf(rename(state, ['byId', text], text)).toEqualTypeOf<State>();
    expectTypeOf(rename(state, 'byId.a', 7)).toEqualTypeOf<State>();
    expectTypeOf(rename(state, 'lookup.a', 'b')).toEqualTypeOf<State>();
    expectTypeOf(rename(state, 'lookup.a', 7).lookup).toEqualTypeOf<Map<string | 7, User>>();
    expectTypeOf(rename(state, 'byNumber[1]', 'x').byNumber.x).toEqualTypeOf<User | undefined>();
    mutate(state, [rename('byId.a', 'b'), rename('lookup.a', text)]);
    batch(state, [rename('byId.a', 'b')]);
    // @ts-expect-error
    mutate(state, rename('user.name', 'title'));
  });

  test('an optic, `**`, a run-time path and unknown data leave the type alone', () => {
    expectTypeOf(rename(state, optic<State>().at('byId.a'), 'b')).toEqualTypeOf<State>();
    expectTypeOf(rename(state, '**.nick', 'alias')).toEqualTypeOf<State>();
    expectTypeOf(rename(state, unchecked(text), 'b')).toEqualTypeOf<State>();
    expectTypeOf(rename(state as unknown, 'a[0]', 'b')).toEqualTypeOf<unknown>();
  });

  test('refuses a typo, the root, and a match in a list or a Set', () => {
    // @ts-expect-error
    rename(state, 'user.nmae', 'title');
    // @ts-expect-error
    rename(state, '', 'a');
    // @ts-expect-error
    rename(state, 'users[0]', 'a');
    // @ts-expect-error
    rename('tags[*]', 'a')(state);
  });
});

describe('swap', () => {
  test("each place must hold the other's value", () => {
    expectTypeOf(swap(state, 'user', 'users[id=2]')).toEqualTypeOf<State>();
    expectTypeOf(pipe(state, swap('users[0]', 'users[-1]'))).toEqualTypeOf<State>();
    expectTypeOf(swap('user', 'byId.a')(state)).toEqualTypeOf<State>();
    swap(state, 'shapes[kind=circle]', 'shapes[kind=square]');
    swap(state, 'pair[1]', 'user.id');
    swap(state, optic<State>().at('user'), ['users', 0]);
    swap(state, unchecked(text), unchecked(text));
    swap(state as unknown, 'a', 'b');
    mutate(state, swap('user.name', 'user.nick[?]'));
    // @ts-expect-error
    swap(state, 'user.id', 'user.name');
    // @ts-expect-error
    swap(state, 'pair[0]', 'pair[1]');
    // @ts-expect-error
    swap(state, 'mode', 'user.name');
    // @ts-expect-error
    swap(state, 'user.name', 'mode');
    // @ts-expect-error
    swap(state, optic<State>().at('user'), 'shape');
    // @ts-expect-error
    swap('user', 'shape')(state);
    // @ts-expect-error
    swap(state, 'user', 'usr');
  });
});

describe('moveOnto', () => {
  test('the destination is an element of a list that can hold the value', () => {
    expectTypeOf(moveOnto(state, 'users[id=1]', 'users[id=2]')).toEqualTypeOf<State>();
    expectTypeOf(pipe(state, moveOnto('byId.a', 'users[0]'))).toEqualTypeOf<State>();
    expectTypeOf(moveOnto('users[0]', 'users[1]')(state)).toEqualTypeOf<State>();
    expectTypeOf(moveOnto({ a: 1, xs: [2] }, 'a', 'xs[0]')).toEqualTypeOf<{ xs: number[] }>();
    moveOnto(state, 'shapes[kind=circle]', 'shapes[kind=square]');
    moveOnto(state, optic<State>().at('users[0]'), optic<State>().at('users[1]'));
    moveOnto(state, unchecked(text), unchecked(text));
    // @ts-expect-error
    moveOnto(state, 'users[0]', 'shapes[0]');
    // @ts-expect-error
    moveOnto(state, 'users[0]', 'byId.a');
    // @ts-expect-error
    moveOnto('users[0]', 'byId.a')(state);
  });
});

describe('the writers of whole documents', () => {
  const patch: PatchOperation[] = [];
  const form: { name?: string; tags?: string[] } = {};

  test('mutate and batch take those that keep the type', () => {
    mutate(state, merge({ mode: 'dark' }));
    mutate(state, [merge({ user: changes }), omit(['user.nick', 'users[0]']), applyPatch(patch)]);
    mutate(form, [prune(), prune((value) => value === '')]);
    expectTypeOf(
      batch(form, [prune(), omit(['name']), merge({ name: '' }), applyPatch(patch)]),
    ).toEqualTypeOf<typeof form>();
    // @ts-expect-error
    mutate(state, merge({ mode: 1 }));
    // @ts-expect-error
    mutate(state, omit(['user.name']));
    // @ts-expect-error
    mutate(state, prune());
  });

  test('without the data, prune and applyPatch give what they give with it', () => {
    const data = { n: 1, xs: [1] };
    type Pruned = { n: number; xs?: number[] };
    expectTypeOf(pipe(data, prune())).toEqualTypeOf<Pruned>();
    expectTypeOf(prune()(data)).toEqualTypeOf<Pruned>();
    expectTypeOf(pipe(data, prune(Boolean))).toEqualTypeOf<Partial<typeof data>>();
    expectTypeOf(prune(Boolean)(data)).toEqualTypeOf<Partial<typeof data>>();
    expectTypeOf(pipe(state, applyPatch(patch))).toEqualTypeOf<State>();
    expectTypeOf(applyPatch(patch)(state)).toEqualTypeOf<State>();
  });

  test('data of type any is still data', () => {
    expectTypeOf(prune(JSON.parse(text))).toBeAny();
  });
});
