import { compose, getAll, modify, optic, remove, reverseGet, set } from '@pathlens/core';
import * as Option4 from 'effect/Option';
import * as Either3 from 'effect3/Either';
import { equals } from 'effect3/Equal';
import * as Option3 from 'effect3/Option';
import fc from 'fast-check';
import * as E from 'fp-ts/Either';
import * as O from 'fp-ts/Option';
import { describe, expect, it } from 'vitest';
import { getOption, left, prismFromOption, right, some } from '../src';
import { failure } from './failure';

const anything = fc.anything({ maxDepth: 1 });
const single = prismFromOption(
  (list) => (list.length === 1 ? O.some(list[0]) : O.none),
  (x) => [x],
);

describe.each([
  ['some', some(), O.some, O.none],
  ['left', left(), E.left, E.right(1)],
  ['right', right(), E.right, E.left(1)],
  ['prismFromOption', single, (x) => [x], []],
  ['a composition', compose(right(), some()), (x) => E.right(O.some(x)), E.right(O.none)],
])('%s', (_, prism, build, other) => {
  it('is a lawful prism', () => {
    expect(prism.kind).toBe('prism');
    fc.assert(
      fc.property(anything, anything, (a, b) => {
        const source = build(a);
        expect(reverseGet(prism, a)).toStrictEqual(source);
        expect(getOption(prism)(source)).toStrictEqual(O.some(a));
        expect(set(source, prism, b)).toStrictEqual(build(b));
        expect(set(source, prism, a)).toBe(source);
      }),
    );
  });

  it('leaves the other case alone', () => {
    expect(getOption(prism)(other)).toStrictEqual(O.none);
    expect(set(other, prism, 2)).toBe(other);
  });

  it('has no key to remove', () => {
    expect(failure(() => remove(build(1), prism)).code).toBe('kind');
  });
});

it.each([
  ["Effect 4's Some", some(), Option4.some],
  ["Effect 3's Some", some(), Option3.some],
  ["Effect 3's Left", left(), Either3.left],
  ["Effect 3's Right", right(), Either3.right],
])('a write keeps the class of %s', (_, prism, build) => {
  const source = build(1);
  const written = modify(source, prism, (n) => n + 1);
  expect(Object.getPrototypeOf(written)).toBe(Object.getPrototypeOf(source));
  expect(written.pipe(String)).toBe(String(build(2)));
  expect(getAll(source, prism)).toEqual([1]);
});

it('a copy does not take over the hash that Effect 3 has cached on its source', () => {
  const source = Option3.some(1);
  expect(equals(source, Option3.some(1))).toBe(true);
  expect(equals(set(source, some(), 2), Option3.some(2))).toBe(true);
});

it('misses a value that is no Option, so that it can follow **', () => {
  const source = { a: O.some(1), b: [null, undefined, 'x', O.none, O.some(2)] };
  const values = optic().at('**').compose(some());
  expect(getAll(source, values)).toEqual([1, 2]);
  expect(modify(source, values, (n) => -n).b.at(-1)).toEqual(O.some(-2));
});

it('refuses what is no function, and a match that returns no Option', () => {
  expect(failure(() => prismFromOption(O.some)).message).toContain(
    'prismFromOption takes a function',
  );
  expect(failure(() => getAll(1, prismFromOption(String, Number))).message).toContain(
    'returns an Option',
  );
});
