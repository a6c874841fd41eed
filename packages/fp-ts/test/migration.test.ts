import { readFileSync } from 'node:fs';
import * as core from '@pathlens/core';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import { MonoidSum } from 'fp-ts/number';
import * as O from 'fp-ts/Option';
import * as RA from 'fp-ts/ReadonlyArray';
import * as RR from 'fp-ts/ReadonlyRecord';
import * as M from 'monocle-ts';
import * as Optics from 'optics-ts';
import * as Partial from 'partial.lenses';
import * as R from 'ramda';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as fp from '../src';

// Runs each row of docs/migrate-optics.md against the real library.

const page = readFileSync(new URL('../../../docs/migrate-optics.md', import.meta.url), 'utf8');
const [introduction, ...sections] = page.split('\n## ');
const setupOf = (text) => text.match(/```[jt]s\n(.*?)```/s)[1].replace(/^import .*$/gm, '');

function evaluate(code, names) {
  const scope = { ...core, ...fp, E, O, pipe, MonoidSum, ...names };
  const body = ts.transpile(`${setupOf(introduction)}${code}`, { target: ts.ScriptTarget.ES2022 });
  return new Function(...Object.keys(scope), body)(...Object.values(scope));
}

/** Changes every number and string in a focus, so that a write shows. */
function touch(value) {
  if (typeof value === 'number' || typeof value === 'string') return value + 1;
  return value && core.modify(value, '*', (child) => touch(child));
}

const asTraversal = (optic) =>
  optic.modifyF ? optic : (optic.get ? M.lens : M.optional).asTraversal(optic);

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
    },
    read: (optic, s) => M.traversal.getAll(s)(asTraversal(optic)),
    write: (optic, s) => M.traversal.modify(touch)(asTraversal(optic))(s),
  },
  'optics-ts': {
    names: { Op: Optics },
    read: (optic, s) => Optics.collect(optic)(s),
    write: (optic, s) => Optics.modify(optic)(touch)(s),
  },
  Ramda: {
    names: { R },
    read: (optic, s) => [R.view(optic, s)],
    write: (optic, s) => R.over(optic, touch, s),
  },
  'partial.lenses': {
    names: { L: Partial },
    read: (optic, s) => Partial.collect(optic, s),
    write: (optic, s) => Partial.modify(optic, touch, s),
  },
};

describe.each(sections.map((text) => [text.split('\n')[0], text]))('%s', (name, text) => {
  const { names, read, write } = libraries[name];
  const [targets, calls] = text.match(/(^\|.*\n)+/gm).map((table) =>
    table
      .split('\n')
      .slice(2, -1)
      .map((row) => row.match(/^\| `(.*)` \| `(.*)` \|$/).slice(1)),
  );
  const run = (row) => evaluate(`${setupOf(text)} return [${row.join()}, s]`, names);

  it.each(targets)('%s is %s', (...row) => {
    const [theirs, ours, s] = run(row);
    expect(core.getAll(s, ours)).toEqual(read(theirs, s));
    expect(core.modify(s, ours, touch)).toEqual(write(theirs, s));
  });

  it.each(calls)('%s is %s', async (...row) => {
    const [theirs, ours] = run(row);
    expect(await ours).toEqual(await theirs);
  });
});

describe('the differences that the page lists', () => {
  it('hold for monocle-ts', () => {
    expect(pipe(M.lens.id(), M.lens.key('a')).set(1)({})).toEqual({});
    expect(M.Lens.fromNullableProp()('a', 1).get({ a: null })).toBe(1);
    expect(
      M.traversal.getAll({ b: 1, a: 2 })(M.traversal.fromTraversable(RR.Traversable)()),
    ).toEqual([2, 1]);
  });

  it('hold for optics-ts', () => {
    expect(Optics.set(Optics.optic().at(2))(1)([])).toEqual([]);
    expect(Optics.set(Optics.optic().filter(Boolean))([7, 8])([1, 0])).toEqual([7, 0, 8]);
    expect(Optics.set(Optics.optic().filter(Boolean))([])([1, 0])).toEqual([0]);
    expect(Optics.collect(Optics.optic().elems().optional())([null, undefined])).toEqual([null]);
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
    expect(Partial.modify('a', String, {})).toEqual({ a: 'undefined' });
  });
});
