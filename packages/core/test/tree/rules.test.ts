import { afterEach, describe, expect, it } from 'vitest';
import { get } from '../../src';
import { applyPatch, diff } from '../../src/patch';
import {
  flatten,
  fromEntries,
  groupBy,
  merge,
  missingPaths,
  omit,
  pick,
  prune,
  unflatten,
  unknownPaths,
} from '../../src/tree';
import { codeOf, errorOf } from '../expectations';
import { cyclic, nested } from './documents';

describe('parsed JSON with __proto__ and constructor keys', () => {
  const text =
    '{"__proto__":{"x":1},"constructor":{"prototype":{"x":2}},"a":[{"__proto__":{"x":3}}]}';
  const data = () => JSON.parse(text);

  afterEach(() => {
    expect('x' in {} || 'x' in [] || 'x' in Object).toBe(false);
  });

  it.each([
    ['pick', () => pick({ ...data(), z: 1 }, ['**.x'])],
    ['omit', () => omit({ ...data(), z: 1 }, ['z', 'a[0].constructor.prototype.toString'])],
    ['merge into nothing', () => merge({}, data())],
    ['merge of defaults', () => merge({}, data(), { keys: 'missing' })],
    [
      'merge of existing keys',
      () => merge(JSON.parse(text.replace(/\d/g, '0')), data(), { keys: 'existing' }),
    ],
    ['flatten and unflatten', () => unflatten(flatten(data()))],
    ['fromEntries', () => fromEntries(Object.entries(data()))],
    ['prune', () => prune({ ...data(), z: {} })],
    ['diff and applyPatch', () => applyPatch({}, diff({}, data()))],
    [
      'a deep patch',
      () =>
        applyPatch(
          JSON.parse(text.replace(/\d/g, '0')),
          diff(JSON.parse(text.replace(/\d/g, '0')), data()),
        ),
    ],
  ])('goes whole through %s', (_, act) => {
    const result = act();
    expect(JSON.stringify(result)).toBe(text);
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  });

  it('is reported, grouped and flattened like any other', () => {
    expect(unknownPaths(data(), ['a'])).toEqual(['__proto__', 'constructor']);
    expect(missingPaths({}, ['__proto__', 'constructor'])).toEqual(['__proto__', 'constructor']);
    expect(missingPaths(data(), ['__proto__.x'])).toEqual([]);
    expect(JSON.stringify(groupBy([['__proto__', 'x']], ['[0]', '[1]']))).toBe(
      '{"__proto__":{"x":[["__proto__","x"]]}}',
    );
    expect(Object.keys(flatten(JSON.parse('{"__proto__":null}')))).toEqual(['__proto__']);
    expect(merge({}, data(), { keys: 'existing' })).toEqual({});
  });

  it.each(['/__proto__/x', '/constructor/prototype/x'])(
    'is absent at %s until it is added',
    (path) => {
      expect(codeOf(() => applyPatch({}, [{ op: 'add', path, value: 1 }]))).toBe('patch');
    },
  );
});

const walks = [
  ['pick', (make) => pick(make(), ['**.z'])],
  ['omit', (make) => omit(make(), ['**.z'])],
  ['merge', (make) => merge(make(), make(), { arrays: 'merge' })],
  ['flatten', (make) => flatten(make())],
  ['missingPaths', (make) => missingPaths(make(), ['**.z'])],
  ['unknownPaths', (make) => unknownPaths(make(), ['**.z'])],
  ['prune', (make) => prune(make())],
  ['diff', (make) => diff(make(), make())],
  ['diff from nothing', (make) => diff(null, make())],
  ['test', (make) => applyPatch(make(), [{ op: 'test', path: '', value: make() }])],
];

const searches = ['pick', 'omit', 'missingPaths', 'unknownPaths'];

describe.each(walks)('%s', (name, act) => {
  it('reports a cycle unless it searches, and never a value that is there twice', () => {
    if (searches.includes(name)) expect(() => act(cyclic)).not.toThrow();
    else expect(codeOf(() => act(cyclic))).toBe('cycle');
    const shared = { z: [1] };
    expect(() => act(() => ({ a: shared, b: shared }))).not.toThrow();
  });

  it.each([
    ['objects', (inner) => ({ a: inner })],
    ['arrays', (inner) => [inner]],
    ['Maps', (inner) => new Map([['a', inner]])],
  ])('goes 1,000 levels into %s and no further', (_, wrap) => {
    expect(() => act(() => nested(999, { z: 1 }, wrap))).not.toThrow();
    expect(codeOf(() => act(() => nested(1000, { z: 1 }, wrap)))).toBe('limit');
    expect(codeOf(() => act(() => nested(100_000, { z: 1 }, wrap)))).toBe('limit');
  });
});

it('names the place of a cycle', () => {
  expect(errorOf(() => flatten({ top: cyclic() })).path).toBe('top.kids[0]');
});

it('rebuilds 1,000 levels', () => {
  const keys = Array(1000).fill('a');
  const [one, two] = [nested(1000, 1), nested(1000, 2)];
  expect(get(unflatten(flatten(one)), keys)).toBe(1);
  expect(get(applyPatch(one, diff(one, two)), keys)).toBe(2);
  expect(get(groupBy(['a'], Array(1000).fill('')), keys)).toEqual(['a']);
  expect(codeOf(() => fromEntries([[[...keys, 'a'], 1]]))).toBe('limit');
  expect(codeOf(() => groupBy(['a'], Array(1001).fill('')))).toBe('limit');
});
