import { readFileSync } from 'node:fs';
import * as core from '@pathlens/core';
import { fromPointer } from '@pathlens/core/patch';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import { MonoidSum } from 'fp-ts/number';
import * as O from 'fp-ts/Option';
import * as RA from 'fp-ts/ReadonlyArray';
import * as RR from 'fp-ts/ReadonlyRecord';
import * as M from 'monocle-ts';
import * as Optics from 'optics-ts';
import * as Standalone from 'optics-ts/standalone';
import * as Partial from 'partial.lenses';
import * as R from 'ramda';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as fp from '../src';
import { failure } from './failure';

// Runs each row of docs/migrate-optics.md against the real library.

const page = readFileSync(new URL('../../../docs/migrate-optics.md', import.meta.url), 'utf8');
const sectionOf = (name) => page.split('\n## ').find((text) => text.startsWith(`${name}\n`));
const blocksOf = (text) =>
  [...text.matchAll(/```[jt]s\n(.*?)```/gs)].map(([, code]) => code.replace(/^import .*$/gm, ''));
const toScript = (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2022 });
const [, shortOptics] = blocksOf(sectionOf('What takes one line'));
const [tableData] = blocksOf(sectionOf('The data in the tables'));
const shared = toScript(shortOptics + tableData);

function evaluate(code, names) {
  const scope = { ...core, ...fp, fromPointer, E, O, pipe, MonoidSum, ...names };
  return new Function(...Object.keys(scope), shared + toScript(code))(...Object.values(scope));
}

/** The page's data with each case the other way round, and nothing in its collections. */
const sparse = (s) => ({
  ...s,
  user: { name: 'Bo van Dam', age: 0, nick: 'bo' },
  items: [],
  ship: undefined,
  stock: {},
  note: O.none,
  total: E.left('late'),
});

/** Changes every number and string in a focus, so that a write shows. */
function touch(value) {
  if (typeof value === 'number' || typeof value === 'string') return value + 1;
  return value && core.modify(value, '*', (child) => touch(child));
}

const asTraversal = (optic) =>
  optic.modifyF ? optic : (optic.get ? M.lens : M.optional).asTraversal(optic);

const apiOf = (optic) => (optic.prop ? Optics : Standalone);

const libraries = {
  'monocle-ts': {
    names: {
      L: M.lens,
      Op: M.optional,
      T: M.traversal,
      RA,
      Iso: M.Iso,
      Lens: M.Lens,
      Prism: M.Prism,
      Optional: M.Optional,
      Traversal: M.Traversal,
      Getter: M.Getter,
    },
    read: (optic, s) => M.traversal.getAll(s)(asTraversal(optic)),
    write: (optic, s) => M.traversal.modify(touch)(asTraversal(optic))(s),
  },
  'optics-ts': {
    names: { Op: Optics, St: Standalone },
    read: (optic, s) => apiOf(optic).collect(optic)(s),
    write: (optic, s) => apiOf(optic).modify(optic)(touch)(s),
  },
  Ramda: {
    names: { R },
    read: (optic, s) => [R.view(optic, s)].filter((focus) => focus !== undefined),
    callsOnAbsent: true,
    write: (optic, s) => R.over(optic, touch, s),
  },
  'partial.lenses': {
    names: { L: Partial },
    callsOnAbsent: true,
    read: (optic, s) => Partial.collect(optic, s),
    write: (optic, s) => Partial.modify(optic, touch, s),
  },
};

describe.each(Object.entries(libraries))('%s', (name, { names, read, write, callsOnAbsent }) => {
  const text = sectionOf(name);
  const [targets, calls] = text.match(/(^\|.*\n)+/gm).map((table) =>
    table
      .split('\n')
      .slice(2, -1)
      .map((row) => row.match(/^\| `(.*)` \| `(.*)` \|$/).slice(1)),
  );
  const run = (row) => evaluate(`${blocksOf(text)[0]} return [${row.join()}, s]`, names);

  it.each(targets)('%s is %s', (...row) => {
    const [theirs, ours, s] = run(row);
    for (const data of [s, sparse(s)]) {
      expect(core.getAll(data, ours)).toEqual(read(theirs, data));
      // The page lists this difference: such a library writes where `modify` finds nothing.
      if (callsOnAbsent && data !== s && !core.has(data, ours)) continue;
      expect(core.modify(data, ours, touch)).toEqual(write(theirs, data));
    }
  });

  it('needs no cast', () => {
    for (const [, ours] of [...targets, ...calls]) expect(ours).not.toMatch(/\b(as|any|never)\b|!/);
  });

  it.each(calls)('%s is %s', async (...row) => {
    const [theirs, ours] = run(row);
    expect(await ours).toEqual(await theirs);
  });
});

describe('the differences that the page lists', () => {
  const orOne = core.compose('a', core.withDefault(1));

  it('hold for pathlens', () => {
    expect(core.set({}, orOne, 1)).toStrictEqual({});
    expect(core.get({ a: null }, orOne)).toBe(null);
    const orEmpty = core.compose('a', core.withDefault([], { remove: true }));
    expect(core.set({ a: [1] }, orEmpty, [])).toEqual({ a: [] });
    expect(core.set([0, 1], core.sublist(Boolean), [7])).toEqual([0, 7]);
    expect(failure(() => core.set([1, 2], core.partsOf('*'), [7])).code).toBe('out-of-range');
    expect(core.getAll({ b: 1, a: 2 }, '*')).toEqual([1, 2]);
    expect(core.getAll([null, undefined], '[*][?]')).toEqual([]);
  });

  it('hold for monocle-ts', () => {
    expect(pipe(M.lens.id(), M.lens.key('a')).set(1)({})).toEqual({});
    expect(M.Lens.fromNullableProp()('a', 1).get({ a: null })).toBe(1);
    expect(M.Lens.fromNullableProp()('a', 1).set(1)({})).toEqual({ a: 1 });
    expect(
      M.traversal.getAll({ b: 1, a: 2 })(M.traversal.fromTraversable(RR.Traversable)()),
    ).toEqual([2, 1]);
  });

  it('hold for optics-ts', () => {
    expect(Optics.set(Optics.optic().at(2))(1)([])).toEqual([]);
    expect(Optics.set(Optics.optic().filter(Boolean))([7, 8])([1, 0])).toEqual([7, 0, 8]);
    expect(Optics.set(Optics.optic().filter(Boolean))([])([1, 0])).toEqual([0]);
    expect(core.set([1, 0], core.sublist(Boolean), [7, 8])).toEqual([7, 0, 8]);
    expect(Optics.set(Optics.optic().prop('a').valueOr(1))(1)({})).toEqual({ a: 1 });
    expect(Optics.collect(Optics.optic().words())('a-b')).toEqual(['a', '-', 'b']);
    expect(Optics.collect(Optics.optic().elems().optional())([null, undefined])).toEqual([null]);
  });

  it('hold where both sides take the same input', () => {
    const { choose, compose, eachKey, firstOf, get, getAll, set, struct, whenShape } = core;
    const codeOf = (act) => failure(act).code;
    const [unset, inner, extra] = [{ a: undefined, b: 1 }, { id: 1 }, { a: 5, z: 1 }];
    const outer = { id: 1, inner };
    const instance = new (class Point {})();
    const toB = () => 'b';

    expect(Optics.set(Optics.optic().pick(['a']))(extra)({ a: 1 })).toEqual(extra);
    expect(set({ a: 1 }, struct({ a: 'a' }), extra)).toEqual({ a: 5 });

    expect([1, -1].map((index) => R.set(R.lensIndex(index), 7, []))).toEqual([[], []]);
    expect(set([], '[1]', 7)).toEqual([undefined, 7]);
    expect(Partial.set(Partial.last, 7, [])).toEqual([7]);
    expect(codeOf(() => set([], '[-1]', 7))).toBe('out-of-range');

    expect(Partial.get(Partial.choices('a', 'b'), unset)).toBe(1);
    expect(get(unset, firstOf('a', 'b'))).toBe(undefined);
    expect(Partial.set(Partial.choices('a', 'b'), 1, {})).toEqual({ b: 1 });
    expect(set({}, firstOf('a', 'b'), 1)).toEqual({ a: 1 });

    expect(Partial.set(['a', Partial.choose(toB)], 1, {})).toEqual({ a: { b: 1 } });
    expect(set({}, compose('a', choose(toB)), 1)).toEqual({});

    expect(Partial.collect(Partial.query('q'), { q: { q: 1 } })).toEqual([{ q: 1 }]);
    expect(getAll({ q: { q: 1 } }, '**.q')).toEqual([{ q: 1 }, 1]);
    expect(Partial.collect(Partial.whereEq({ id: 1 }), outer)).toEqual([outer]);
    expect(getAll(outer, '**[id=1]')).toEqual([inner]);

    expect(Partial.collect(Partial.leafs, [instance])).toEqual([instance]);
    expect(getAll([instance], compose('**', whenShape('opaque')))).toEqual([]);
    expect(getAll([instance], compose('**', whenShape('opaque', 'instance')))).toEqual([instance]);

    expect(Partial.set(Partial.keys, 'x', { a: 1, b: 2 })).toEqual({ x: 2 });
    expect(codeOf(() => set({ a: 1, b: 2 }, eachKey(), 'x'))).toBe('unsupported');

    expect(Partial.set(Partial.pointer('/a/0'), 1, {})).toEqual({ a: [1] });
    expect(set({}, fromPointer('/a/0'), 1)).toEqual({ a: { 0: 1 } });
  });

  it('hold for Ramda', () => {
    const point = new (class Point {
      x = 1;
    })();
    expect(R.over(R.lensProp('a'), String, {})).toEqual({ a: 'undefined' });
    expect(R.path([-1], [1, 2])).toBe(2);
    expect(R.assocPath(['a', 'b'], 1, { a: 5 })).toEqual({ a: { b: 1 } });
    expect(R.assocPath(['x'], 1, point)).toStrictEqual({ x: 1 });
  });

  it('hold for partial.lenses', () => {
    expect(Partial.set('a', undefined, { a: 1, b: 2 })).toStrictEqual({ b: 2 });
    expect(Partial.set(['a', Partial.valueOr(1)], 1, {})).toEqual({ a: 1 });
    expect(Partial.get(['a', Partial.valueOr(1)], { a: null })).toBe(1);
    expect(Partial.set(['a', Partial.defaults([])], [], { a: [1] })).toStrictEqual({});
    expect(Partial.set(Partial.filter(Boolean), [7], [0, 1])).toEqual([7, 0]);
    expect(Partial.disperse(Partial.elems, [7], [1, 2])).toEqual([7]);
    expect(Partial.modify('a', String, {})).toEqual({ a: 'undefined' });
  });
});
