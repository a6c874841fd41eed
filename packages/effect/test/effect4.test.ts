import { compose, reverseGet } from '@pathlens/core';
import { Context, Data, Effect, Equal, Exit, Optic, Option, Result, Schema } from 'effect';
import { describe, expect, test } from 'vitest';
import { failure, fromOptic, getAll, modify, modifyEffect, set, success } from '../src';

// What Effect 3 lacks.

const inc = (n) => n + 1;

test.each([
  ['success', success(), Result.succeed, Result.fail(9)],
  ['failure', failure(), Result.fail, Result.succeed(9)],
])('%s builds a real Result, and misses anything else', (_, prism, build, other) => {
  const { _tag } = build(9);
  const fields = { success: 9, failure: 9, note: 'kept' };
  const lookAlikes = [{ _tag, ...fields }, new (Data.TaggedClass(_tag))(fields)];
  const misses = [other, ...lookAlikes, Exit.succeed(9), Exit.fail(9), null, 9];
  const each = compose('[*]', prism);
  expect(getAll([build(1), ...misses], each)).toEqual([1]);
  expect(modify(misses, each, inc)).toBe(misses);
  expect(Equal.equals(modify(build(1), prism, inc), build(2))).toBe(true);
  expect(reverseGet(prism, undefined)).toStrictEqual(build(undefined));
});

test('modifyEffect passes its requirements on', () => {
  const Rate = Context.Service('Rate');
  const convert = (price) => Rate.useSync((rate) => price * rate);
  const prices = modifyEffect([1, 2], '[*]', convert).pipe(Effect.provideService(Rate, 10));
  expect(Effect.runSync(prices)).toEqual([10, 20]);
});

describe('fromOptic', () => {
  const root = Optic.id();

  test.each([
    ['iso', Optic.makeIso(Number, String), '1'],
    ['lens', root.key('a').key('b'), { a: { b: 1 }, c: 2 }],
    ['prism', Optic.some(), Option.some(1)],
    ['prism', Optic.some(), Option.none()],
    ['optional', root.at('a'), { a: 1 }],
    ['optional', root.at('a'), {}],
  ])("a %s reads and writes as Effect's own does", (kind, theirs, source) => {
    const ours = fromOptic(theirs);
    expect(ours.kind).toBe(kind);
    expect(getAll(source, ours)).toEqual(
      Option.toArray(Result.getSuccess(theirs.getResult(source))),
    );
    expect(modify(source, ours, inc)).toStrictEqual(theirs.modify(inc)(source));
  });

  test('an iso of a Schema class builds the class', () => {
    class Point extends Schema.Class('Point')({ x: Schema.Number }) {}
    const moved = modify(new Point({ x: 1 }), fromOptic(Schema.toIso(Point)).at('x'), inc);
    expect(moved).toStrictEqual(new Point({ x: 2 }));
  });

  test('a traversal is an array of its parts, whose length must stay', () => {
    // biome-ignore lint/suspicious/useIterableCallbackReturn: this is the optic's own forEach
    const theirs = root.forEach((row) => row.key('n'));
    const rows = [{ n: 1 }, { n: 2 }];
    expect(modify(rows, fromOptic(theirs).at('[*]'), inc)).toEqual(theirs.modifyAll(inc)(rows));
    expect(() => set(rows, fromOptic(theirs), [1])).toThrow('rejected the write');
  });

  test.each([undefined, 'a.b', {}])('%j is refused', (given) => {
    expect(() => fromOptic(given)).toThrow('fromOptic takes an optic');
  });
});
