import * as core from '@pathlens/core';
import lodash from 'lodash';
import { describe, expect, test } from 'vitest';
import _, { toOptic } from '../src';
import { nestedKeys } from '../src/path/cache';

describe('refused writes', () => {
  test("a setter's error comes through, after one call", () => {
    let calls = 0;
    const strict = {
      set a(_value) {
        calls++;
        throw new TypeError('no');
      },
    };
    expect(() => _.set(strict, 'a', 1)).toThrow('no');
    expect(calls).toBe(1);
  });

  test("a proxy's error comes through", () => {
    const set = () => {
      throw new TypeError('invalid');
    };
    expect(() => _.set(new Proxy({}, { set }), 'a', 1)).toThrow('invalid');
  });

  test('a bad array length throws, as in lodash', () => {
    for (const { set } of [_, lodash]) expect(() => set([], 'length', -1)).toThrow(RangeError);
  });
});

test('a BigInt segment is the key that it prints as', () => {
  expect(_.set({}, ['a', 1n], 'x')).toEqual(lodash.set({}, ['a', 1], 'x'));
});

describe('long paths', () => {
  // Quadratic work on a million characters would run for hours.
  test.each(['[', '["', "['a\\", '["\\"', '[1', '1', '.', '[]', 'a.', '[1.'])(
    '%j repeated',
    (piece) => {
      const text = piece.repeat(1_000_000 / piece.length);
      expect(_.get({}, text, 'none')).toBe('none');
      expect(_.toPath(text).length).toBeLessThanOrEqual(text.length + 1);
    },
  );

  test('a long quoted key is one key', () => {
    const key = 'x.'.repeat(500_000);
    expect(_.get({ a: { [key]: 1 } }, `a["${key}"]`)).toBe(1);
  });

  test('a deep path does not use the stack', () => {
    const path = 'a.'.repeat(100_000).concat('b');
    expect(_.get(_.set({}, path, 1), path)).toBe(1);
  });
});

describe('the cache', () => {
  const parseAll = (prefix, count) =>
    Array.from({ length: count }, (_, at) => nestedKeys(`${prefix}.${at}`));

  test('holds 5,000 paths, even when it was full', () => {
    parseAll('earlier', 10_000);
    const first = parseAll('held', 5000);
    expect(parseAll('held', 5000).every((keys, at) => keys === first[at])).toBe(true);
  });

  test('is bounded, and drops the oldest first', () => {
    const first = parseAll('bounded', 10_000);
    expect(nestedKeys('bounded.2000')).toBe(first[2000]);
    expect(nestedKeys('bounded.0')).not.toBe(first[0]);
  });

  test('keeps no long path', () => {
    const long = 'a.'.repeat(1000);
    expect(nestedKeys(long)).not.toBe(nestedKeys(long));
  });

  test('cannot be changed through toPath', () => {
    _.get({}, 'a.b');
    _.toPath('a.b').pop();
    expect(_.get({ a: { b: 1 } }, 'a.b')).toBe(1);
  });
});

describe('toOptic', () => {
  const symbol = Symbol();

  test.each([
    ['a.0.b'],
    ['a[1]'],
    ['a.*'],
    ['a[-1]'],
    ['a..b'],
    [''],
    ['m[n.o]'],
    ['a["x.y"]'],
    ['a.01'],
    [1.5],
    [symbol],
    [['a', '0', symbol]],
    [[]],
  ])('reads and writes odd path %# where lodash does', (path) => {
    const written = lodash.set({}, path, 1);
    expect(core.set({}, toOptic(path), 1)).toEqual(written);
    expect(core.get(written, toOptic(path))).toBe(lodash.get(written, path));
  });

  test('composes, and leaves its input alone', () => {
    const state = { rows: [{ tags: ['a', 'b'] }] };
    const tags = toOptic('rows.0').at('tags[*]');
    expect(core.set(state, tags, 'x')).toEqual({ rows: [{ tags: ['x', 'x'] }] });
    expect(state.rows[0].tags).toEqual(['a', 'b']);
  });
});
