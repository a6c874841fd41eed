import { get } from '@pathlens/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../vitest.runs';
import { toRaw } from '../src';
import { record, viewsIn } from './record';

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, sub: { n: 0 } }));

describe('identity', () => {
  it('gives an object one view, wherever it goes', () => {
    const { view } = record({ xs: rows(3) });
    const [a, b, c] = view.xs;
    view.picked = b;
    expect(view.picked).toBe(b);
    expect(view.xs.find((row) => row.id === 1)).toBe(b);
    expect(view.xs.pop()).toBe(c);
    expect(view.xs.shift()).toBe(a);
    expect(view.xs.splice(0, 1)[0]).toBe(b);
  });

  it('gives a comparator views', () => {
    const { view } = record(rows(3));
    const pinned = view[2];
    expect(view.sort((a, b) => (b === pinned) - (a === pinned))[0]).toBe(pinned);
  });
});

describe('keys', () => {
  it.each([
    [(view) => view.xs.sort((a, b) => b.id - a.id), ['xs', 0]],
    [(view) => view.xs.shift(), ['xs', 1]],
    [(view) => view.xs.splice(1, 0, {}, {}), ['xs', 4]],
    [(view) => view.xs.unshift(view.xs.pop()), ['xs', 0]],
    [(view) => view.xs.copyWithin(0, 2).pop(), ['xs', 0]],
    [(view) => Object.assign(view, { xs: view.xs.filter((row) => row.id) }), ['xs', 1]],
    [(view) => Object.assign(view, { done: { last: view.xs.pop() } }), ['done', 'last']],
    [(view) => toRaw(view).xs.reverse(), ['xs', 0]],
  ])('follow a held view after %s', (move, place) => {
    const { view, keys } = record({ xs: rows(3) });
    const { sub } = view.xs[2];
    move(view);
    sub.n = 1;
    expect(keys().at(-1)).toEqual([...place, 'sub', 'n']);
  });

  it('follow every element of a long array through several moves', () => {
    const { view, keys } = record(rows(500));
    const held = [...view];
    for (const round of [1, 2, 3]) {
      view.reverse();
      for (const row of held) row.round = round;
      expect(keys().slice(-500)).toEqual(held.map((_, at) => [round % 2 ? 499 - at : at, 'round']));
    }
  });

  it('name the place last used for a value held twice, or else the one that is left', () => {
    const shared = { n: 0 };
    const { view, keys } = record({ a: shared, b: shared });
    view.a.n++;
    const held = view.b;
    held.n++;
    delete view.b;
    held.n++;
    expect(keys()).toEqual([['a', 'n'], ['b', 'n'], ['b'], ['a', 'n']]);
  });

  it('find a moved element after its old index was filled and emptied again', () => {
    const { view, keys } = record(rows(3), '[*].id');
    const held = view[2];
    view.shift();
    view.push(held);
    view.pop();
    held.id = 9;
    expect(keys().at(-1)).toEqual([1, 'id']);
  });

  it('are not reported for a detached value, until it is back', () => {
    const { view, keys } = record({ a: { sub: { n: 0 } } });
    const { a } = view;
    const { sub } = a;
    view.a = null;
    sub.n = 1;
    a.added = { n: 0 };
    const { added } = a;
    view.b = [a];
    sub.n++;
    added.n++;
    expect(keys()).toEqual([['a'], ['b'], ['b', 0, 'sub', 'n'], ['b', 0, 'added', 'n']]);
    expect(sub.n).toBe(2);
  });

  it('do not go round a cycle', () => {
    const tree = { kids: [] };
    tree.kids.push({ parent: tree });
    const { view, keys } = record({ tree });
    view.self = view;
    view.self.self.tree.kids[0].parent.kids[0].parent.n = 1;
    view.kid = view.tree.kids[0];
    const held = view.tree;
    delete view.tree;
    held.n = 2;
    expect(keys()[1]).toEqual(['tree', 'n']);
    expect(keys().at(-1)).toEqual(['kid', 'parent', 'n']);
  });

  it('are found at the end of a long chain, and under countless routes', () => {
    let node = { n: 0 };
    for (let level = 0; level < 20_000; level++) node = { left: node, right: node };
    const { view, keys } = record({});
    view.top = node;
    let end = view.top;
    while (end.left) end = end.left;
    view.moved = view.top;
    delete view.top;
    end.n = 1;
    expect(keys().at(-1)).toHaveLength(20_002);
  });

  it('reach what was written, after any moves, for each value that is still in the data', () => {
    const step = fc.tuple(fc.nat(9), fc.nat(), fc.nat());
    const reachable = (node, seen = new Set()) => {
      if (typeof node === 'object' && !seen.has(node)) {
        seen.add(node);
        for (const child of Object.values(node)) reachable(child, seen);
      }
      return seen;
    };
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 60, size: 'max' }),
        fc.constantFrom(undefined, ''),
        (steps, path) => {
          const { data, view, changes } = record({ xs: rows(3), ys: [] }, path);
          const lists = [view.xs, view.ys];
          const objects = [view, ...view.xs, view.xs[0].sub];
          steps.forEach(([kind, i, j], stamp) => {
            const [list, object] = [lists[i % 2], objects[i % objects.length]];
            const other = [...objects, ...lists][j % (objects.length + 2)];
            [
              () => list.push(other),
              () => list.splice(j % 3, i % 3, other),
              () => list.shift(),
              () => list.pop(),
              () => list.reverse(),
              () => list.copyWithin(0, 1),
              () => Reflect.set(object, `k${j % 2}`, other),
              () => Reflect.set(object, `k${j % 2}`, { inner: [other] }),
              () => Reflect.deleteProperty(object, ['k0', 'k1', 'xs', 'sub'][j % 4]),
              () => objects.push(object.k0 && !Array.isArray(object.k0) ? object.k0 : view),
            ][kind]();
            const written = objects[j % objects.length];
            changes.length = 0;
            written.stamp = stamp;
            expect(changes.map(({ keys }) => get(data, keys))).toEqual(
              reachable(data).has(toRaw(written)) ? [stamp] : [],
            );
          });
          expect(viewsIn(data)).toEqual([]);
        },
      ),
      { numRuns: runs(300) },
    );
  });
});
