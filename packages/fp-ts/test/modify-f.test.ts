import {
  allOf,
  eachKey,
  find,
  firstOf,
  getAll,
  getter,
  iso,
  keysWhere,
  lazy,
  modify,
  optic,
  partsOf,
  struct,
  traversal,
  when,
  withDefault,
} from '@pathlens/core';
import fc from 'fast-check';
import * as A from 'fp-ts/Array';
import * as Const from 'fp-ts/Const';
import * as I from 'fp-ts/Identity';
import * as O from 'fp-ts/Option';
import * as T from 'fp-ts/Task';
import { describe, expect, it } from 'vitest';
import { modifyF, some } from '../src';
import { failure } from './failure';

const map = modifyF(I.Applicative);
const visited = (target, source) =>
  modifyF(Const.getApplicative(A.getMonoid()))(target, (value, key) => [[key, value]])(source);

describe('targets', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.integer({ min: 0, max: 5 }),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('tree'), { noNullPrototype: true }),
    ),
  }));
  const steps = [
    'a',
    '[0]',
    '[-1]',
    '*',
    '[1:]',
    '[a>1]',
    ['b'],
    find(Boolean),
    keysWhere(/[ab]/),
    firstOf('c', 'a'),
    allOf('b', 'a'),
  ];
  const numbers = fc
    .tuple(fc.array(fc.constantFrom(...steps), { maxLength: 3 }), fc.constantFrom('', '**'))
    .map(([list, last]) => optic().compose(...list, last, when(Number.isInteger)));

  it('agrees with getAll and modify', () => {
    const bump = (n, key) => (n % 2 ? `${n} at ${key}` : n);
    fc.assert(
      fc.property(tree, numbers, (source, target) => {
        const expected = modify(source, target, bump);
        const result = map(target, bump)(source);
        expect(result).toEqual(expected);
        expect(Object.is(result, source)).toBe(Object.is(expected, source));
        expect(visited(target, source).map(([, value]) => value)).toEqual(getAll(source, target));
      }),
    );
  });

  it('writes through combinators, Maps and Sets', () => {
    const upper = (text) => text.toUpperCase();
    const words = traversal(
      (text) => text.split(' '),
      (text, fn) =>
        text
          .split(' ')
          .map((word) => fn(word))
          .join(' '),
    );
    const leaves = allOf(
      'name',
      optic().compose(
        'kids[*]',
        lazy(() => leaves),
      ),
    );
    expect(map(eachKey(), upper)({ a: 1, b: 2 })).toEqual({ A: 1, B: 2 });
    expect(map(words, upper)('a b')).toBe('A B');
    expect(map(leaves, upper)({ name: 'a', kids: [{ name: 'b' }] })).toEqual({
      name: 'A',
      kids: [{ name: 'B' }],
    });
    expect(map(optic().compose('[*]', some()), upper)([O.some('a'), O.none])).toEqual([
      O.some('A'),
      O.none,
    ]);
    expect(map('*.*', upper)(new Map([[1, new Set('ab')]]))).toEqual(new Map([[1, new Set('AB')]]));
    expect(map(partsOf('[*]'), A.reverse)([1, 2])).toEqual([2, 1]);
    expect(map(struct({ x: 'a', y: 'b' }), ({ x, y }) => ({ x: y, y: x }))({ a: 1, b: 2 })).toEqual(
      { a: 2, b: 1 },
    );
  });

  it('creates a focus that has a default', () => {
    expect(map(optic().compose('a.n', withDefault(1)), (n) => n + 1)({})).toEqual({ a: { n: 2 } });
  });

  it('creates nothing else, and writes undefined as a value', () => {
    expect(map('[*].n', () => undefined)([{ n: 1 }, {}])).toStrictEqual([{ n: undefined }, {}]);
  });
});

describe('sharing', () => {
  it('copies only the ancestors of a change', () => {
    const source = { rows: [{ n: 1 }, { n: 2 }], other: {} };
    const result = map('rows[*].n', () => 2)(source);
    expect(result.rows).toEqual([{ n: 2 }, { n: 2 }]);
    expect(result.rows[1]).toBe(source.rows[1]);
    expect(result.other).toBe(source.other);
    expect(source.rows[0].n).toBe(1);
  });

  it('leaves alone a focus that is built anew on each read and comes back unchanged', () => {
    const parsed = optic().compose('[*]', iso(JSON.parse, JSON.stringify));
    const source = ['[ 1 ]', '[ 2 ]'];
    expect(map(parsed, (list) => list)(source)).toBe(source);
    expect(map(parsed, (list) => (list[0] === 2 ? [3] : list))(source)).toEqual(['[ 1 ]', '[3]']);
  });
});

describe('a focus inside another', () => {
  const source = { n: 1, kid: { n: 2 } };

  it('comes after it, and both are seen as they were', () => {
    expect(visited('**', source)).toEqual([
      [undefined, source],
      ['n', 1],
      ['kid', source.kid],
      ['n', 2],
    ]);
  });

  it('is written into the result of the outer one', () => {
    const mark = (node) => (typeof node === 'number' ? -node : { ...node, seen: true });
    expect(map('**', mark)(source)).toEqual({ n: -1, kid: { n: -2, seen: true }, seen: true });
  });

  it('is dropped when the outer one no longer has its place', () => {
    expect(map(allOf('kid', 'kid.n'), () => 0)(source)).toEqual({ n: 1, kid: 0 });
  });

  it('is visited once, however many ways lead to it', () => {
    const twice = optic().compose('**', allOf('n', 'kid.n'));
    expect(visited(twice, source)).toEqual([
      ['n', 1],
      ['n', 2],
    ]);
    expect(map(twice, (n) => n * 10)(source)).toEqual({ n: 10, kid: { n: 20 } });
  });
});

describe('failures', () => {
  it('refuses wrong arguments as they are passed', () => {
    expect(failure(() => modifyF(O.Functor)).message).toContain('takes an Applicative');
    expect(failure(() => modifyF(undefined)).message).toContain('found undefined');
    expect(failure(() => map('a')).message).toContain('takes a function');
    expect(failure(() => map('a[', String)).code).toBe('syntax');
    expect(failure(() => map(getter(String), String)).code).toBe('kind');
  });

  it("names the caller's target when a read or a write fails", async () => {
    const unread = failure(() => map('q["a"]', String)({ q: new URLSearchParams() }));
    expect(unread).toMatchObject({ code: 'unsupported', path: 'q["a"]' });
    expect(unread.message).toMatch(/\(path 'q\["a"\]'\)$/);
    await expect(
      modifyF(T.ApplicativeSeq)(eachKey(), () => T.of('x'))({ a: 1, b: 2 })(),
    ).rejects.toMatchObject({ code: 'unsupported', path: 'eachKey()' });
  });
});
