import { describe, expect, test } from 'vitest';
import * as core from '../src';
import { formatPath, get, getAll, has, maybe, must, optic, set, unchecked } from '../src';
import { compile } from '../src/compile';
import { codeOf, errorOf } from './expectations';

const data = () => ({
  rows: [{ id: 1, done: false, tags: [] }, null],
  byId: new Map([['a', { n: 1 }]]),
});

const writes = {
  set: (path) => core.set(path, 1),
  modify: (path) => core.modify(path, () => 1),
  upsert: (path) => core.upsert(path, () => 1),
  remove: (path) => core.remove(path),
  assign: (path) => core.assign(path, { a: 1 }),
  rename: (path) => core.rename(path, 'other'),
  move: (path) => core.move(path, 'elsewhere'),
};

describe.each(Object.entries(writes))('%s', (_, write) => {
  test.each([
    ['rows[5]!.done'],
    ['rows[1]!.done'],
    ['rows[1:]!.done'],
    ['rows[id=9]!.done'],
    ['nothing[id=9]!.done'],
    [['rows', must(5), 'done']],
    [['rows', must(-1), 'done']],
    [['byId', must('b'), 'n']],
    [
      optic()
        .at(['byId', must('b')])
        .at('n'),
    ],
    [compile(optic().at('rows[5]!.done'))],
    [compile(optic().at('rows[id=9]!.done'))],
  ])('throws at the missing %s', (path) => {
    expect(codeOf(() => write(path)(data()))).toBe('missing');
    expect(codeOf(() => core.batch(data(), [write(path)]))).toBe('missing');
    expect(codeOf(() => core.mutate(data(), write(path)))).toBe('missing');
  });

  test.each([[['rows', maybe(5), 'done']], [['rows', maybe(1), 'done']], [['byId', maybe('b')]]])(
    'does nothing at the missing %j',
    (path) => {
      const before = data();
      expect(write(path)(before)).toBe(before);
    },
  );

  test.each([
    ['rows[0]!.tags'],
    ['rows[id=1]!.tags'],
    [['rows', must(0), 'tags']],
    [['rows', maybe(0), 'tags']],
  ])('writes through the present %j', (path) => {
    const start = () => ({ rows: [{ id: 1, tags: {} }] });
    expect(write(path)(start())).toEqual(write('rows[0].tags')(start()));
  });
});

test('the error names the key and the path', () => {
  expect(errorOf(() => set(data(), ['byId', must('b'), 'n'], 2)).message).toBe(
    `Cannot write: 'b' is missing (path 'byId["b"]!.n')`,
  );
});

test('a read finds no match at a missing marker', () => {
  expect(get(data(), 'rows[5]!.done')).toBeUndefined();
  expect(has(data(), ['rows', must(1)])).toBe(false);
  expect(getAll(data(), 'rows[*]!.id')).toEqual([1]);
  expect(getAll(data(), 'rows[id=9]!.id')).toEqual([]);
  expect(getAll(data(), compile(optic().at('rows[id=9]!.id')))).toEqual([]);
});

test('a ! after a name is part of the key', () => {
  expect(set({}, 'a!.b', 1)).toEqual({ 'a!': { b: 1 } });
  expect(get({ '!': [{ '!': 1 }] }, formatPath(['!', 0, '!']))).toBe(1);
  expect(formatPath(['a', '!'])).toBe('a.!');
});

test('markers print as text that means the same', () => {
  expect(formatPath(['a', must('b'), maybe(0), 'c', maybe('d')])).toBe('a["b"]![0]?.c.d[?]');
});

test('an object from JSON is a key, never a marker', () => {
  const key = JSON.parse(JSON.stringify(maybe('a')));
  expect(
    get(
      new Map([
        [key, 1],
        ['a', 2],
      ]),
      [key],
    ),
  ).toBe(1);
});

test('unchecked takes text or keys', () => {
  expect(set({}, unchecked('a.b'), 1)).toEqual({ a: { b: 1 } });
  expect(get({ a: [7] }, unchecked(['a', 0]))).toBe(7);
});

test.each([-1, 3])('the error names a missing index, %i', (index) => {
  expect(() => set([], [must(index), 'n'], 1)).toThrow(`Cannot write: index ${index} is missing`);
});
