import { describe, expect, test } from 'vitest';
import { batch, mutate } from '../../src';
import { applyPatch } from '../../src/patch';
import { codeOf, errorOf } from '../expectations';

const copy = (from, path) => ({ op: 'copy', from, path });
const times = (length, make) => Array.from({ length }, (_, at) => make(at));

describe.each([
  ['copying', (data, patch) => applyPatch(data, patch)],
  ['in a batch', (data, patch) => batch(data, [applyPatch(patch)])],
  ['in place', (data, patch) => mutate(data, applyPatch(patch)) ?? data],
])('%s', (_, apply) => {
  test.each([
    ['the root', () => ({}), times(26, (at) => copy('', `/${at}`))],
    ['a list', () => ({ xs: [] }), times(40, () => copy('/xs', '/xs/-'))],
    ['a Map', () => new Map(), times(26, (at) => copy('', `/${at}`))],
    ['long text', () => ['x'.repeat(1e6)], times(8, () => copy('', '/-'))],
    ['a long key', () => [{ ['x'.repeat(1e6)]: 1 }], times(8, () => copy('', '/-'))],
    ['one list, often', () => ({ xs: Array(5000).fill(0) }), times(300, () => copy('/xs', '/y'))],
  ])('copies of %s stop at the limit, and change nothing', (_, make, patch) => {
    const data = make();
    const { code, message, index } = errorOf(() => apply(data, patch));
    expect([code, message]).toEqual(['limit', expect.stringContaining('copies over 1000000')]);
    expect(index).toBeLessThan(patch.length);
    expect(data).toEqual(make());
  });

  test('a million values may be copied, and no more', () => {
    const patch = [copy('/xs', '/ys')];
    expect(apply({ xs: Array(999_999).fill(0) }, patch).ys).toHaveLength(999_999);
    expect(codeOf(() => apply({ xs: Array(1_000_000).fill(0) }, patch))).toBe('limit');
  });

  test('a value that leads back to itself can be copied', () => {
    const loop = {};
    loop.self = loop;
    const { twin } = apply({ loop }, [copy('/loop', '/twin')]);
    expect(twin.self).toBe(twin);
  });

  test('copies cannot nest the data deeper than a walk goes', () => {
    const patch = times(12, (at) => copy('', '/a'.repeat(Math.min(2 ** at, 1000))));
    expect(codeOf(() => apply({}, patch))).toBe('limit');
  });
});
