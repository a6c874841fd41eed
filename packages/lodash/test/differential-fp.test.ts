import fc from 'fast-check';
import lodashFp from 'lodash/fp';
import { expect, test } from 'vitest';
import ours from '../src/fp';
import { compare } from './differential/compare';
import { callback, data, path, paths, value, values } from './differential/recipes';

// The last argument of each case, which plans how the others are passed.
const plan = fc.tuple(
  fc.constant('is'),
  fc.array(fc.array(fc.boolean(), { maxLength: 4 }), { maxLength: 3 }),
);

/** Passes the arguments over several calls, with placeholders where a round says false. */
function applyInRounds(fp, name, args, rounds) {
  let next = fp[name];
  let waiting = args;
  for (const round of rounds) {
    const given = waiting.slice(0, round.length).map((arg, at) => (round[at] ? arg : fp.__));
    waiting = waiting.filter((_, at) => !round[at]);
    next = next(...given);
    if (waiting.length === 0) return next;
  }
  return next(...waiting, 'an extra argument');
}

// The data is the argument before the plan.
const dataOf = (...args) => args.at(-2);
const copying = (at) => ({ pathsOf: (...args) => [args[at]], copies: true, dataOf });
const manyPaths = { pathsOf: (paths) => [paths].flat(), dataOf };

const CASES = [
  ['get', [path, data]],
  ['getOr', [value, path, data]],
  ['propertyOf', [data, path]],
  ['has', [path, data]],
  ['hasIn', [path, data]],
  ['result', [path, data]],
  ['invoke', [path, data]],
  ['invokeArgs', [path, values, data]],
  ['at', [paths, data]],
  ['pick', [paths, data], manyPaths],
  ['omit', [paths, data], manyPaths],
  ['set', [path, value, data], copying(0)],
  ['setWith', [callback, path, value, data], copying(1)],
  ['update', [path, callback, data], copying(0)],
  ['updateWith', [callback, path, callback, data], copying(1)],
  ['unset', [path, data], copying(0)],
  ['zipObjectDeep', [paths, values], { pathsOf: (paths) => Array.from(paths ?? []) }],
];

test.each(CASES)(
  'fp.%s agrees with lodash/fp',
  (name, arbitraries, writes = undefined) => {
    const call = (fp, ...args) => applyInRounds(fp, name, args.slice(0, -1), args.at(-1));
    compare([lodashFp, ours], call, [...arbitraries, plan], writes);
  },
  0,
);

test('fp.toPath agrees with lodash/fp', () => {
  compare([lodashFp, ours], (fp, path) => fp.toPath(path), [path]);
}, 0);

test('every alias that lodash/fp has for these functions is the same function here', () => {
  const namesOf = (fp, name) =>
    Object.keys(fp)
      .filter((other) => fp[other] === fp[name])
      .sort();
  for (const name of [...CASES.map(([name]) => name), 'toPath', '__']) {
    expect(namesOf(ours, name)).toEqual(namesOf(lodashFp, name));
  }
});

test('the default export and each `placeholder` are the placeholder', () => {
  for (const gap of [ours, ours.placeholder, ours.get.placeholder, ours.set('a').placeholder]) {
    expect(ours.get(gap, { a: 1 })('a')).toBe(1);
  }
});
