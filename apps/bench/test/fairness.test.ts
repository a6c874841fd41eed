import { describe, expect, test } from 'vitest';
import { handAssign, handRead, handSet } from '../src/contenders/by-hand';
import { distinctCases, mixedCases } from '../src/data/shapes';
import { typedProgram } from '../src/data/typed-program';
import { heapUse } from '../src/measure/heap';
import { summarise } from '../src/measure/race';
import { assigning, firstUse, inTurn, reading, setting } from '../src/workloads/path-jobs';

describe('the data', () => {
  test('has 32 paths, four keys deep, through objects of six keys that share no shape', () => {
    const cases = mixedCases();
    const shapes = cases.flatMap(({ source, keys }) =>
      keys.map((_, depth) => Object.keys(handRead(keys.slice(0, depth))(source))),
    );
    expect(new Set(cases.map(({ text }) => text)).size).toBe(32);
    expect(new Set(shapes.map(String)).size).toBe(32 * 4);
    expect(new Set(shapes.map(({ length }) => length))).toEqual(new Set([6]));
  });

  test('never repeats a distinct path', () => {
    expect(new Set(distinctCases(30_000).map(({ text }) => text)).size).toBe(30_000);
  });

  test('has 200 different seven-key paths to type-check', () => {
    expect(new Set(typedProgram('').text.match(/'\w+(\.\w+){6}'/g)).size).toBe(200);
  });
});

test('hand-written code has source text of its own for each path', () => {
  expect(new Set(mixedCases().map(({ keys }) => String(handSet(keys)))).size).toBe(32);
});

test('a first use meets each path once', () => {
  const seen = [];
  const reader = ({ text, keys }) => {
    seen.push(text);
    return handRead(keys);
  };
  const job = firstUse(reading, reader, distinctCases(90));
  job.run();
  expect([job.operations, seen.length, new Set(seen).size]).toEqual([60, 90, 90]);
});

test('a mutating writer never finds its value in place', () => {
  const changed = [];
  const writer =
    ({ keys }) =>
    (source, value) => {
      changed.push(handRead(keys)(source) !== value);
      handAssign(keys)(source, value);
    };
  const job = inTurn(assigning, writer, mixedCases());
  for (let pass = 0; pass < 3; pass++) job.run();
  expect(changed).toEqual(Array(96).fill(true));
});

describe('the check of results refuses', () => {
  const unchanged = () => (source) => source;
  const inPlace =
    ({ keys }) =>
    (source, value) => {
      handAssign(keys)(source, value);
      return source;
    };

  test.each([
    ['a wrong read', reading, unchanged],
    ['a write that does nothing', setting, unchanged],
    ['a mutating writer among immutable ones', setting, inPlace],
    ['an immutable writer among mutating ones', assigning, ({ keys }) => handSet(keys)],
  ])('%s', (_, task, implementation) => {
    const job = inTurn(task, implementation, mixedCases());
    job.run();
    expect(job.verify).toThrow('Unequal results');
  });
});

test('one slow round does not decide a time', () => {
  const rounds = [10, 500, 12].map((time) => ({ time, quartile: time }));
  expect(summarise({ id: 'core', form: 'string', use: 'string' }, rounds).time).toBe(10);
});

test('garbage counts as allocated, and towards the peak only while it lives', () => {
  const kept = [];
  const run = () => {
    for (let i = 0; i < 50_000; i++) kept[0] = new Array(1000).fill(i);
  };
  const { allocated, peak } = heapUse({ run, operations: 1, verify: run });
  expect(allocated).toBeGreaterThan(50_000 * 1000 * 4);
  expect(peak).toBeLessThan(allocated / 2);
});
