import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { allOf } from '../../src';
import { missingPaths, unknownPaths } from '../../src/tree';
import { data, outcome, path } from '../arbitraries';
import { codeOf } from '../expectations';
import { operations, Row, Table } from './containers';

describe('missingPaths', () => {
  it('reports the same with a tree of places and without', () => {
    let reported = 0;
    fc.assert(
      fc.property(
        data,
        fc.array(
          path.map(({ text }) => text),
          { maxLength: 3 },
        ),
        (source, paths) => {
          const found = outcome(() => missingPaths(source, paths));
          expect(found).toEqual(outcome(() => missingPaths(source, [...paths, allOf()])));
          reported += found.value?.length ?? 0;
        },
      ),
      { numRuns: 500 },
    );
    expect(reported).toBeGreaterThan(50);
  });

  it.each([
    [{ a: 0, b: '', c: null, d: undefined }, ['a', 'b', 'c', 'd', 'e.f'], ['e.f']],
    [{ rows: [{ qty: 1 }, {}, null] }, ['rows[*].qty'], ['rows[1].qty', 'rows[2].qty']],
    [{ rows: [{ k: 'a' }, { k: 'b' }] }, ['rows[k=b].n', 'rows[k=c].n'], ['rows[1].n']],
    [{ rows: [] }, ['rows[*].qty'], []],
    [{}, ['rows[*].qty', 'rows[*].id'], ['rows']],
    [{ rows: 5 }, ['rows[*].qty'], ['rows']],
    [{ a: null }, ['rows?.[*].qty', 'a?.b'], []],
    [{ xs: [] }, ['xs[0]', 'xs[-1]'], ['xs[0]', 'xs[-1]']],
    [{ 'x.y': {} }, ['*.id', ['x.y', 'id']], ['["x.y"].id']],
    [{ a: { car: {} }, b: 1 }, ['**.car.id'], ['a.car.id']],
    [{}, ['toString'], ['toString']],
  ])('%j, %j', (data, targets, paths) => expect(missingPaths(data, targets)).toEqual(paths));

  it('counts what blank picks, in the order of the targets', () => {
    const blank = (value) => value.trim?.() === '';
    const form = { port: 0, user: ' ' };
    expect(missingPaths(form, ['port', 'user', 'db.name'], { blank })).toEqual(['user', 'db.name']);
    expect(codeOf(() => missingPaths(form, [], { blank: [''] }))).toBe('syntax');
  });

  it('enters Maps and custom collections', () => {
    expect(missingPaths(new Map([['k', {}]]), ['*.id'])).toEqual(['k.id']);
    const table = new Table({ xs: new Row([{ id: 1 }, {}]) });
    expect(missingPaths(table, ['xs[*].id'], { operations })).toEqual(['xs[1].id']);
  });
});

describe('unknownPaths', () => {
  it.each([
    [{ p: { a: { z: 1 }, g: 2 }, x: 3 }, ['p.a', 'x'], ['p.g']],
    [{ q: { r: 1 }, e: {}, 'x.y': undefined }, [], ['q', 'e', '["x.y"]']],
    [{ p: { g: 2 } }, ['p.a'], ['p.g']],
    [{ rows: [{ id: 1 }, { di: 2 }] }, ['rows[*].id'], ['rows[1].di']],
    [{ rows: [{ k: 'a' }, { k: 'b' }] }, ['rows[k=a]'], ['rows[1]']],
    [{ rows: [], a: null, b: {}, c: 1 }, ['rows[*].id', 'a?.x', 'b.**.id', 'c.x'], []],
    [{ a: { id: 1, n: 2 }, b: { n: 3 } }, ['**.id'], ['a.n', 'b']],
    [{ x_a: 1, y: 2 }, ['x_*'], ['y']],
    [{ a: 1 }, [''], []],
    [5, [], []],
  ])('%j, %j', (data, known, paths) => expect(unknownPaths(data, known)).toEqual(paths));

  it('enters Maps, custom collections, and an instance that a known path goes into', () => {
    class Point {
      x = 1;
      y = 2;
    }
    expect(unknownPaths(new Map([[7, new Point()]]), ['7.x'])).toEqual(['[7].y']);
    expect(unknownPaths(new Table({ xs: new Row([1, 2]) }), ['xs[0]'], { operations })).toEqual([
      'xs[1]',
    ]);
  });
});
