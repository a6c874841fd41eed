import {
  allOf,
  compose,
  getter,
  lens,
  PathError,
  partsOf,
  struct,
  sublist,
  withDefault,
} from '@pathlens/core';
import { Chunk, Deferred, Effect, Exit, Fiber, HashMap, HashSet, Option, pipe } from 'effect';
import { expect, test, vi } from 'vitest';
import { getAll, modify, modifyEffect, some } from '../src';

const inc = (n) => n + 1;
const succeedInc = (n) => Effect.succeed(n + 1);
const data = {
  log: Chunk.make({ n: 1 }, { n: 2 }),
  map: HashMap.make(['a', 3], ['b', 4]),
  set: HashSet.make(5, 6),
  note: Option.some(7),
};
const numbers = (value) => getAll(value, allOf('**[@>0]', compose('note', some()), 'more'));

test.each([
  'log[*].n',
  'map.*',
  'set.*',
  '**.n',
  'log[9].n',
  allOf('map.a', 'map.*'),
  compose('note', some()),
  compose('more', withDefault(0)),
])('at %s it gives what modify gives, and passes the same keys', (target) => {
  const [plain, effectful] = [vi.fn(inc), vi.fn(succeedInc)];
  const result = Effect.runSync(modifyEffect(data, target, effectful));
  expect(numbers(result)).toEqual(numbers(modify(data, target, plain)));
  expect(effectful.mock.calls).toEqual(plain.mock.calls);
});

test('it gives the input for no change, also through a lens that builds its focus', () => {
  const copied = lens(
    (list) => [...list],
    (_, list) => list,
  );
  expect(Effect.runSync(modifyEffect(data, 'map.*', Effect.succeed))).toBe(data);
  const rows = [[1], [2]];
  const update = (row) => Effect.succeed(row[0] === 1 ? row : [3]);
  const result = Effect.runSync(modifyEffect(rows, compose('[*]', copied), update));
  expect(result).toEqual([[1], [3]]);
  expect(result[0]).toBe(rows[0]);
});

test.each([
  [sublist((n) => n !== 2), (list) => list.sort(), [1, 2, 3]],
  [sublist((n) => n !== 2), (list) => list.pop(), [3, 2]],
  [partsOf('[*]'), (list) => list.reverse(), [1, 2, 3]],
  [struct({ head: '[0]' }), (fields) => fields.head++, [4, 2, 1]],
])('a focus that %s builds may be changed in place, as in modify', (target, change, expected) => {
  const list = Object.freeze([3, 2, 1]);
  const update = (focus) => {
    change(focus);
    return focus;
  };
  const effect = modifyEffect(list, target, (focus) => Effect.sync(() => update(focus)));
  expect([Effect.runSync(effect), modify(list, target, update)]).toEqual([expected, expected]);
  expect(Effect.runSync(modifyEffect(list, target, Effect.succeed))).toBe(list);
});

test('a match inside another is seen as it was, and written after it if it changed', () => {
  const seen = [];
  const update = (node) => {
    seen.push(node);
    if (typeof node === 'object') return Effect.succeed({ a: 10, b: 20 });
    return Effect.succeed(node === 1 ? -1 : node);
  };
  expect(Effect.runSync(modifyEffect({ a: 1, b: 2 }, '**', update))).toEqual({ a: -1, b: 20 });
  expect(seen).toEqual([{ a: 1, b: 2 }, 1, 2]);
});

test('it is lazy, and can be run again', () => {
  const fn = vi.fn(succeedInc);
  const effect = pipe([1, 2], modifyEffect('[*]', fn));
  expect(fn).not.toHaveBeenCalled();
  expect([Effect.runSync(effect), Effect.runSync(effect)]).toEqual([
    [2, 3],
    [2, 3],
  ]);
});

test('a failure stops the rest', () => {
  const fn = vi.fn((n) => (n === 2 ? Effect.fail('two') : Effect.succeed(n)));
  expect(Effect.runSync(Effect.flip(modifyEffect([1, 2, 3], '[*]', fn)))).toBe('two');
  expect(fn).toHaveBeenCalledTimes(2);
});

test.each([
  [undefined, 1],
  [{ concurrency: 2 }, 2],
  [{ concurrency: 'unbounded' }, 4],
])('with %j, %i run at once and each result goes to its place', async (options, most) => {
  let [running, peak] = [0, 0];
  const slow = (n) =>
    Effect.gen(function* () {
      peak = Math.max(peak, ++running);
      yield* Effect.sleep(10 - n);
      running--;
      return -n;
    });
  const list = [1, 2, 3, 4];
  for (const effect of [
    modifyEffect(list, '[*]', slow, options),
    modifyEffect('[*]', slow, options)(list),
  ]) {
    peak = 0;
    expect(await Effect.runPromise(effect)).toEqual([-1, -2, -3, -4]);
    expect(peak).toBe(most);
  }
});

test('an interruption reaches the running effect, and starts no other', async () => {
  const started = Effect.runSync(Deferred.make());
  const interrupted = [];
  const hang = (n) =>
    Deferred.succeed(started, n).pipe(
      Effect.andThen(Effect.never),
      Effect.onInterrupt(() => Effect.sync(() => interrupted.push(n))),
    );
  const fiber = Effect.runFork(modifyEffect([1, 2], '[*]', hang));
  await Effect.runPromise(Effect.andThen(Deferred.await(started), Fiber.interrupt(fiber)));
  expect(Exit.isFailure(await Effect.runPromise(Fiber.await(fiber)))).toBe(true);
  expect(interrupted).toEqual([1]);
});

test('100,000 matches do not overflow the stack', () => {
  const result = Effect.runSync(modifyEffect(Chunk.range(1, 100_000), '[*]', succeedInc));
  expect(getAll(result, '[-1]')).toEqual([100_001]);
});

test('a wrong argument throws at once', () => {
  expect(() => modifyEffect([], 'a..b', succeedInc)).toThrow(PathError);
  expect(() => modifyEffect([], '[*]', 1)).toThrow('modifyEffect takes a function');
  expect(() => modifyEffect(getter(inc), succeedInc)).toThrow('Cannot write through a getter');
});

test("a write that fails is a defect that names the caller's path", async () => {
  const effect = modifyEffect({ list: [1] }, 'list.length', succeedInc);
  await expect(Effect.runPromise(effect)).rejects.toThrow("(path 'list.length')");
});
