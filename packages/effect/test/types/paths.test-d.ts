import { maybe, must, optic, type Target, unchecked } from '@pathlens/core';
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

test('a callback may annotate what ** finds, and nothing else', () => {
  const data = { a: { n: 1 }, b: [{ n: 2 }] } as unknown as Record<string, unknown>;
  const fetched = modifyEffect(data, '**.name', (name: string) => lookUp(name));
  expectTypeOf(fetched).toEqualTypeOf<Effect.Effect<typeof data, 'lost', 'Directory'>>();
  expectTypeOf(
    modifyEffect(state, '**.name', (name: string) => lookUp(name)),
  ).toEqualTypeOf<Updated>();
  expectTypeOf(pipe(data, modifyEffect('**.name', lookUp))).toEqualTypeOf<typeof fetched>();
  expectTypeOf(modifyEffect('**.name', lookUp)(data)).toEqualTypeOf<typeof fetched>();
  // @ts-expect-error a level may be 'warn'
  modifyEffect(state, 'log[*].level', (level: 'info') => Effect.succeed(level));
});

test('markers and unchecked paths compile', () => {
  const text: string = 'log[0].at';
  set(state, ['users', must(text), 'age'], 1);
  set(state, 'log[0]!.at', 1);
  modifyEffect(state, ['log', maybe(0), 'at'], (at) => Effect.succeed(at + 1));
  expectTypeOf(modifyEffect(state, unchecked(text), () => lookUp(text))).toEqualTypeOf<Updated>();
  expectTypeOf(
    pipe(
      state,
      modifyEffect(unchecked(text), () => lookUp(text)),
    ),
  ).toEqualTypeOf<Updated>();
  expectTypeOf(getOption(state, unchecked(text))).toEqualTypeOf<Option.Option<unknown>>();
  expectTypeOf(getOption(state, ['log', must(0), 'at'])).toEqualTypeOf<Option.Option<number>>();
  // @ts-expect-error text that is not known must say unchecked
  modifyEffect(state, text, () => lookUp(text));
});

test('the type that is expected of a call does not change its arguments', () => {
  const keep = <T>(value: T) => value;
  // biome-ignore lint/suspicious/noExplicitAny: this is what console.log takes
  const log = (..._: any[]) => {};
  const later = (at: number) => Effect.succeed(at + 1);
  expectTypeOf(keep(modifyEffect(state, 'log[*].at', later))).toEqualTypeOf<Effect.Effect<State>>();
  expectTypeOf(Effect.runSync(modifyEffect(state, 'log[*].at', later))).toEqualTypeOf<State>();
  expectTypeOf(Promise.resolve(getOption(state, 'log[0].at'))).toEqualTypeOf<
    Promise<Option.Option<number>>
  >();
  log(
    modifyEffect(state, 'log[*].at', (at) => Effect.succeed(at + 1)),
    getOption(state, note),
  );
  // @ts-expect-error not a number
  log(modifyEffect(state, 'log[*].at', () => Effect.succeed('late')));
  // @ts-expect-error no such key
  log(getOption(state, 'lgo'));
  const either: Effect.Effect<State | undefined> | undefined = modifyEffect(
    state,
    'log[*].at',
    (at) => Effect.succeed(at + 1),
  );
  const found: Option.Option<number | string> | null = getOption(state, 'log[0].at');
  log(
    either,
    found,
    async (): Promise<State> => Effect.runPromise(modifyEffect(state, 'log[*].at', later)),
  );
});
