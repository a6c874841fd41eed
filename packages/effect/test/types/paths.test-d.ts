import { optic, type Target } from '@pathlens/core';
import { type Chunk, Effect, type HashMap, type HashSet, type Option, pipe, Schema } from 'effect';
import { expectTypeOf, test } from 'vitest';
import { get, getAll, getOption, modify, modifyEffect, remove, set, some } from '../../src';

class User extends Schema.Class<User>('User')({ name: Schema.String, age: Schema.Number }) {}

interface State {
  readonly users: HashMap.HashMap<string, User>;
  readonly log: Chunk.Chunk<{ at: number; level: 'info' | 'warn' }>;
  readonly tags: HashSet.HashSet<string>;
  readonly note: Option.Option<string>;
}
declare const state: State;
declare const lookUp: (name: string) => Effect.Effect<string, 'lost', 'Directory'>;
type Updated = Effect.Effect<State, 'lost', 'Directory'>;
const note = optic<State>().at('note').compose(some());

test('paths enter the collections', () => {
  expectTypeOf(get(state, 'users.ada.age')).toEqualTypeOf<number | undefined>();
  expectTypeOf(getAll(state, 'log[level=warn].at')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, 'tags.*')).toEqualTypeOf<string[]>();
  expectTypeOf(get(state, note)).toEqualTypeOf<string | undefined>();
  expectTypeOf(set(state, 'tags[+]', 'new')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, 'users.ada')).toEqualTypeOf<State>();
  expectTypeOf(
    pipe(
      state,
      modify('users.*.age', (age) => age + 1),
    ),
  ).toEqualTypeOf<State>();
  expectTypeOf(state.log.pipe(getAll('[*].at'))).toEqualTypeOf<number[]>();
  // @ts-expect-error: no such key
  get(state, 'users.ada.aeg');
  // @ts-expect-error: the fields of a Chunk are not its data
  get(state, 'log.backing');
  // @ts-expect-error: not a level
  set(state, 'log[0].level', 'loud');
});

test('getOption', () => {
  expectTypeOf(getOption(state, 'users.ada.age')).toEqualTypeOf<Option.Option<number>>();
  expectTypeOf(getOption(state, ['log', 0, 'at'])).toEqualTypeOf<Option.Option<number>>();
  expectTypeOf(getOption(state, note)).toEqualTypeOf<Option.Option<string>>();
  expectTypeOf(getOption(state.note, some())).toEqualTypeOf<Option.Option<string>>();
  expectTypeOf(pipe(state, getOption('log[*].at'))).toEqualTypeOf<Option.Option<number>>();
  expectTypeOf(getOption(note)(state)).toEqualTypeOf<Option.Option<string>>();
  expectTypeOf(getOption('log[*].at')(state)).toEqualTypeOf<Option.Option<number>>();
  // @ts-expect-error: no such key
  getOption(state, 'logs');
  // @ts-expect-error: no such key
  pipe(state, getOption('logs'));
  // @ts-expect-error: no such key
  getOption('logs')(state);
});

test('modifyEffect has the errors and the requirements of its function', () => {
  expectTypeOf(modifyEffect(state, 'users.*.name', lookUp)).toEqualTypeOf<Updated>();
  expectTypeOf(
    modifyEffect(state, note, (text) => lookUp(text), { concurrency: 2 }),
  ).toEqualTypeOf<Updated>();
  expectTypeOf(
    pipe(
      state,
      modifyEffect('users.*.name', (name) => lookUp(name), { concurrency: 2 }),
    ),
  ).toEqualTypeOf<Updated>();
  expectTypeOf(
    Effect.succeed(state).pipe(
      Effect.flatMap(modifyEffect('users.*.name', (name) => lookUp(name))),
    ),
  ).toEqualTypeOf<Updated>();
  expectTypeOf(modifyEffect(note, (text) => lookUp(text))(state)).toEqualTypeOf<Updated>();
  expectTypeOf(modifyEffect('users.*.name', lookUp)(state)).toEqualTypeOf<Updated>();
  expectTypeOf(modifyEffect(state, 'log[*].level', () => Effect.succeed('warn'))).toEqualTypeOf<
    Effect.Effect<State>
  >();
  expectTypeOf(
    modifyEffect(state, 'log[*].at', (at, key) => (at < 0 ? Effect.fail(key) : Effect.succeed(at))),
  ).toEqualTypeOf<Effect.Effect<State, 'at'>>();
  expectTypeOf(
    Effect.gen(function* () {
      return yield* modifyEffect(state, 'users.*.name', (name) =>
        Effect.gen(function* () {
          return (yield* lookUp(name)).trim();
        }),
      );
    }),
  ).toEqualTypeOf<Updated>();
});

test('a target that is known only at run time fits', () => {
  const update = (data: unknown, target: Target) => modifyEffect(data, target, Effect.succeed);
  const read = (data: State, target: Target) => getOption(data, target);
  expectTypeOf(update).returns.toEqualTypeOf<Effect.Effect<unknown>>();
  expectTypeOf(read).returns.toEqualTypeOf<Option.Option<unknown>>();
});

test('modifyEffect refuses a wrong path and a wrong value', () => {
  // @ts-expect-error: no such key
  modifyEffect(state, 'users.*.nmae', lookUp);
  // @ts-expect-error: not a number
  modifyEffect(state, 'users.*.age', (age) => Effect.succeed(`${age}`));
  // @ts-expect-error: not an Effect
  modifyEffect(state, 'users.*.age', (age) => age);
  // @ts-expect-error: not a string
  pipe(state, modifyEffect('users.*.age', lookUp));
  // @ts-expect-error: not a string
  modifyEffect('users.*.age', lookUp)(state);
  // @ts-expect-error: no such key
  modifyEffect('users.*.nmae', lookUp)(state);
});
