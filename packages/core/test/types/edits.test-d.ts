import { pipe } from 'fp-ts/lib/function.js';
import { describe, expectTypeOf, test } from 'vitest';
import { assign, batch, insertAll, mutate, optic } from '../../src';
import { type State, state, type User } from './state';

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
    assign(state, ['users', 0], { id: 1 });
    assign(state, optic<State>().at('user'), { id: 1 });
    assign(state, text, { anything: 1 });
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
