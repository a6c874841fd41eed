import fc from 'fast-check';
import lodash from 'lodash';
import lodashFp from 'lodash/fp.js';
import { expect, test } from 'vitest';
import ours from '../src';
import oursFp from '../src/fp';
import { compare, numRuns } from './differential/compare';
import { callback, data, noise, path, paths, value, values } from './differential/recipes';

const onePath = { pathsOf: (_, path) => [path] };
const manyPaths = { pathsOf: (_, ...paths) => paths.flat(), dataOf: (object) => object };

test.each([
  ['get', [data, path, value]],
  ['has', [data, path]],
  ['hasIn', [data, path]],
  ['result', [data, path, fc.oneof(value, callback)]],
  ['invoke', [data, path, value, value]],
  ['at', [data, paths, paths]],
  ['toPath', [path]],
  ['set', [data, path, value, callback], onePath],
  ['setWith', [data, path, value, callback], onePath],
  ['update', [data, path, callback, callback], onePath],
  ['updateWith', [data, path, callback, callback], onePath],
  ['unset', [data, path], onePath],
  ['pick', [data, paths, paths], manyPaths],
  ['omit', [data, paths, paths], manyPaths],
  ['zipObjectDeep', [paths, values], { pathsOf: (paths) => Array.from(paths ?? []) }],
])(
  '%s agrees with lodash',
  (name, arbitraries, writes = undefined) => {
    compare([lodash, ours], (_, ...args) => _[name](...args), arbitraries, writes);
  },
  0,
);

test('property agrees with lodash', () => {
  compare([lodash, ours], (_, object, path) => _.property(path)(object), [data, path]);
}, 0);

test('propertyOf agrees with lodash', () => {
  compare([lodash, ours], (_, object, path) => _.propertyOf(object)(path), [data, path]);
}, 0);

test('malformed text splits as in lodash', () => {
  fc.assert(
    fc.property(noise, (text) => {
      expect(ours.toPath(text)).toEqual(lodash.toPath(text));
      expect(JSON.stringify(ours.set({}, text, 1))).toBe(JSON.stringify(lodash.set({}, text, 1)));
    }),
    { numRuns: numRuns * 5 },
  );
}, 0);

test('method and methodOf agree with lodash', () => {
  for (const libraries of [
    [lodash, ours],
    [lodashFp, oursFp],
  ]) {
    compare(
      libraries,
      (_, object, path, given) => [_.method(path, given)(object), _.methodOf(object, given)(path)],
      [data, path, value],
    );
  }
}, 0);

test('matchesProperty agrees with lodash', () => {
  const leaf = fc.constantFrom(
    0,
    -0,
    1,
    Number.NaN,
    '1',
    null,
    undefined,
    true,
    Object(1),
    new Date(1),
    new Date(2),
    /a/,
    Uint8Array.of(1),
    Uint8Array.of(2, 1),
    BigInt64Array.of(1n),
    new DataView(Uint8Array.of(1, 2).buffer, 1),
    new DataView(Uint8Array.of(1, 3).buffer, 1),
    Object.assign(() => 0, { a: 1 }),
    async () => 0,
    new Error('e'),
    Promise.resolve(),
  );
  const { tree } = fc.letrec((tie) => {
    const list = fc.array(tie('tree'), { maxLength: 2 });
    const pairs = fc.array(fc.tuple(fc.constantFrom('a', 'b'), tie('tree')), { maxLength: 2 });
    return {
      tree: fc.oneof(
        { maxDepth: 2 },
        leaf,
        list,
        list.map((xs) => new Set(xs)),
        pairs.map(Object.fromEntries),
        pairs.map((xs) => new Map(xs)),
      ),
    };
  });
  let matched = 0;
  fc.assert(
    fc.property(tree, tree, fc.constantFrom('k', 'in.k', ['k'], 'none'), (found, pattern, at) => {
      const object = { k: found, in: { k: found } };
      for (const each of [pattern, found, lodash.cloneDeep(found)]) {
        const expected = lodash.matchesProperty(at, each)(object);
        expect([ours.matchesProperty(at, each)(object), oursFp.pathEq(at)(each)(object)]).toEqual([
          expected,
          expected,
        ]);
        matched += expected;
      }
    }),
    { numRuns },
  );
  expect(matched).toBeGreaterThan(numRuns / 2);

  const [pattern, loop] = [{ n: 1 }, { n: 1 }];
  pattern.self = pattern;
  loop.self = loop;
  const matches = ours.matchesProperty('k', pattern);
  pattern.n = 2;
  expect(matches({ k: loop })).toBe(true);
}, 0);

test.each([
  ['an object', () => ({ id: 1 }), (user) => user.id++],
  ['a nested object', () => ({ role: { id: 1 } }), (user) => user.role.id++],
  ['an array', () => [1], (list) => list.pop()],
  ['a Map', () => new Map([['a', 1]]), (map) => map.set('a', 2)],
  ['a Date', () => new Date(1), (date) => date.setTime(2)],
  ['bytes', () => Uint8Array.of(1), (bytes) => bytes.fill(0)],
])('matchesProperty keeps %s as it was given', (_kind, make, change) => {
  for (const library of [lodash, ours, lodashFp, oursFp]) {
    const source = make();
    const matches = library.matchesProperty('k', source);
    change(source);
    expect([matches({ k: source }), matches({ k: make() })]).toEqual([false, true]);
  }
});
