import fc from 'fast-check';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import ours from '../src';
import { compare, numRuns } from './differential/compare';
import { callback, data, noise, path, paths, value, values } from './differential/recipes';

const onePath = { pathsOf: (_, path) => [path] };
const manyPaths = { pathsOf: (_, ...paths) => paths.flat() };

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
