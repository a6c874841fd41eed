import { pipe } from 'fp-ts/function';
import { expectTypeOf, test } from 'vitest';
import {
  entries,
  find,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  optic,
  reduce,
  remove,
  set,
  upsert,
} from '../../src';
import { type Circle, type State, state, type User } from './state';

declare const text: string;
declare const index: number;

test('in pipe, every operation is typed from the data', () => {
  expectTypeOf(pipe(state, get('user.name'))).toEqualTypeOf<string>();
  expectTypeOf(pipe(state, get(`users[${index}].id`))).toEqualTypeOf<number | undefined>();
  expectTypeOf(pipe(state, get(['byId', text, 'id']))).toEqualTypeOf<number | undefined>();
  expectTypeOf(pipe(state, get(text))).toBeUnknown();
  expectTypeOf(pipe(0 as unknown, get('a.b'))).toBeUnknown();
  expectTypeOf(pipe(state, getOr('maybe.deep.n', 0))).toEqualTypeOf<number>();
  expectTypeOf(pipe(state, getOrThrow('maybe.deep.n'))).toEqualTypeOf<number>();
  expectTypeOf(pipe(state, first('users[*]'))).toEqualTypeOf<User | undefined>();
  expectTypeOf(pipe(state, getAll('shapes[kind=circle]'))).toEqualTypeOf<Circle[]>();
  expectTypeOf(pipe(state, entries('tags[*]'))).toEqualTypeOf<[unknown[], string][]>();
  expectTypeOf(pipe(state, has('maybe'))).toEqualTypeOf<boolean>();
  expectTypeOf(
    pipe(
      state,
      reduce('users[*].id', 0, (sum, id) => sum + id),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    pipe(
      state,
      modifyAsync('user.id', async (id) => id + 1),
    ),
  ).toEqualTypeOf<Promise<State>>();
  expectTypeOf(pipe({ a: 1, b: 2 }, remove('a'))).toEqualTypeOf<{ b: number }>();
  expectTypeOf(
    pipe(
      state,
      set('mode', 'dark'),
      modify('users[*].name', (name) => name.trim()),
      upsert('byId.x?.id', (id) => (id ?? 0) + 1),
      remove('users[0]'),
    ),
  ).toEqualTypeOf<State>();
});

test('in pipe, optics are typed too', () => {
  const id = optic<State>().at('user.id');
  expectTypeOf(
    pipe(
      state,
      modify(id, (n) => n + 1),
      get(id),
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(pipe(state.users, get(find((user) => user.active)))).toEqualTypeOf<
    User | undefined
  >();
  expectTypeOf(
    pipe(
      state.users,
      modify(
        find((user) => user.active),
        (user) => ({ ...user, id: 1 }),
      ),
    ),
  ).toEqualTypeOf<User[]>();
  expectTypeOf(pipe(state, set(optic().at(text), 1))).toEqualTypeOf<State>();
});

test('in pipe, mistakes are errors', () => {
  pipe(
    state,
    // @ts-expect-error: typo
    set('user.nmae', 'Ada'),
  );
  // @ts-expect-error: wrong value
  pipe(state, set('user.id', 'one'));
  // @ts-expect-error: no one focus
  pipe(state, get('users[*]'));
  // @ts-expect-error: unquoted hole
  pipe(state, get(`byId.${text}`));
});

test('with no source type, the check waits until the function is applied', () => {
  const name = get('user.name');
  const darken = set('mode', 'dark');
  const bump = modify('users[*].id', (id: number) => id + 1);
  const clear = set('users', []);
  expectTypeOf(name(state)).toEqualTypeOf<string>();
  expectTypeOf(name({ user: { name: 1 } })).toEqualTypeOf<number>();
  expectTypeOf(bump(darken(clear(state)))).toEqualTypeOf<State>();
  expectTypeOf(pipe(state, darken, bump, name)).toEqualTypeOf<string>();
  expectTypeOf(upsert('byId.x?.id', (id?: number) => (id ?? 0) + 1)(state)).toEqualTypeOf<State>();
  expectTypeOf(
    reduce('users[*].id', 0, (sum, id: number) => sum + id)(state),
  ).toEqualTypeOf<number>();
  expectTypeOf(remove('a')({ a: 1, b: 2 })).toEqualTypeOf<{ b: number }>();
  expectTypeOf(state.users.map(get('address.city'))).toEqualTypeOf<string[]>();
  // @ts-expect-error: no such key
  name({ user: { id: 1 } });
  // @ts-expect-error: mode is a number here
  darken({ mode: 1 });
  // @ts-expect-error: id is a string here
  bump({ users: [{ id: 'a' }] });
  // @ts-expect-error: no value
  pipe(state, set('mode'));
  // @ts-expect-error: syntax needs no source type
  get('a..b');
});
