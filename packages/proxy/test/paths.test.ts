import { entries, find, get, maybe, must, optic, select } from '@pathlens/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs } from '../../../vitest.runs';
import { record } from './record';

const todos = () => ({
  todos: [
    { id: 1, done: false, title: 'a' },
    { id: 2, done: true, title: 'b' },
  ],
});

it.each([
  ['quote.bid'],
  [['quote', 'bid']],
  ['quote?.b*'],
  ['**.bid'],
  [select((s) => s.quote.bid)],
])('hears %s, also when an ancestor is replaced', (path) => {
  const { view, changes } = record({ quote: { bid: 4, ask: 5 } }, path);
  view.quote.bid = 6;
  view.quote.ask = 7;
  view.quote = { bid: 6 };
  view.quote = { bid: 8 };
  view.quote = null;
  view.quote = { bid: 9 };
  const keys = ['quote', 'bid'];
  expect(changes).toStrictEqual([
    { keys, previous: 4, value: 6 },
    { keys, previous: 6, value: 8 },
    { keys, previous: 8 },
    { keys, value: 9 },
  ]);
});

it('hears a change inside the path as it is', () => {
  const { view, changes } = record({ cfg: { a: { n: 1 } }, cfg2: {} }, 'cfg');
  view.cfg.a.n = 2;
  view.cfg2.n = 2;
  expect(changes).toEqual([{ keys: ['cfg', 'a', 'n'], previous: 1, value: 2 }]);
});

it('hears each match of a wildcard that an array method changes', () => {
  const { view, changes } = record([{ q: 1 }, { q: 1 }, { q: 3 }], '[*].q');
  view.shift();
  expect(changes).toStrictEqual([
    { keys: [1, 'q'], previous: 1, value: 3 },
    { keys: [2, 'q'], previous: 3 },
  ]);
});

it('tells a key that went from one that came', () => {
  const { view, keys } = record({ rows: [{ error: 'x' }, {}] }, 'rows[*].error');
  view.rows = [{}, { error: 'x' }];
  expect(keys()).toEqual([
    ['rows', 0, 'error'],
    ['rows', 1, 'error'],
  ]);
});

it.each([
  'todos[id=2].title',
  optic()
    .at('todos')
    .compose(find((todo) => todo.id === 2))
    .at('title'),
])('follows the element that %s picks', (path) => {
  const { view, changes } = record(todos(), path);
  view.todos[0].title = 'other';
  view.todos.reverse();
  view.todos.unshift({ id: 3, title: 'c' });
  view.todos.shift();
  view.todos[0].title = 'B';
  expect(changes).toEqual([{ keys: ['todos', 0, 'title'], previous: 'b', value: 'B' }]);
});

it('hears an element enter and leave a filter', () => {
  const { view, keys } = record(todos(), 'todos[done=true]');
  view.todos[0].title = 'unheard';
  view.todos[0].done = true;
  view.todos[1].done = false;
  expect(keys()).toEqual([
    ['todos', 0, 'done'],
    ['todos', 1, 'done'],
  ]);
});

it('hears the length, the last element and a slice', () => {
  const heard = (path) => {
    const { view, changes } = record(['a', 'b'], path);
    view.push('c');
    view[0] = 'A';
    view.length = 1;
    return changes.map(({ previous, value }) => [previous, value]);
  };
  expect(heard('length')).toEqual([
    [2, 3],
    [3, 1],
  ]);
  expect(heard('[-1]')).toEqual([
    ['b', 'c'],
    ['c', 'A'],
  ]);
  expect(heard('[1:2]')).toEqual([['b', undefined]]);
});

it('goes through Maps, Sets, Dates and numeric keys', () => {
  const data = { m: new Map([[7, { 1: new Set([{ at: new Date(0) }]) }]]) };
  const { view, changes } = record(data, 'm.7[1][*].at');
  const [member] = view.m.get(7)[1];
  member.other = 1;
  member.at.setTime(5);
  view.m.clear();
  expect(changes.map(({ previous, value }) => [previous, value])).toEqual([
    [new Date(0), new Date(5)],
    [new Date(5), undefined],
  ]);
});

it.each(['b', 'b.sub.n', 'b.*.n'])('hears %s changed by way of another place', (path) => {
  const shared = { sub: { n: 0 } };
  const { view, keys } = record({ a: shared, b: shared }, path);
  view.a.sub.n++;
  expect(keys()).toEqual([['b', 'sub', 'n']]);
});

it('hears a value that came to be shared, after any number of other writes', () => {
  const { view, keys } = record({ xs: [{ n: 0 }] }, 'picked.n');
  view.xs[0].n++;
  view.picked = view.xs[0];
  for (let round = 0; round < 2000; round++) view.xs = [view.xs[0]];
  view.xs[0].n++;
  expect(keys()).toEqual([
    ['picked', 'n'],
    ['picked', 'n'],
  ]);
});

it('does not take a sibling to be inside an element that points to their parent', () => {
  const list = { items: [] };
  list.items.push({ list }, { list });
  const { view, keys } = record({ list, last: list.items[1] }, 'list.items[0]');
  view.list.items[1].n = 1;
  view.list.items[0].n = 1;
  expect(keys()).toEqual([['list', 'items', 0, 'n']]);
});

it('runs ** over a graph in which everything points to everything', () => {
  const nodes = Array.from({ length: 30 }, (_, id) => ({ id }));
  for (const node of nodes) node.peers = [...nodes];
  const { view, changes } = record({}, '**.id');
  view.nodes = nodes;
  expect(new Set(changes.map((change) => change.value)).size).toBe(30);
});

it('looks only at what a write can affect', () => {
  let looks = 0;
  const counted = (row) => Object.defineProperty(row, 'kind', { get: () => looks++ && 'a' });
  const { view, keys } = record(
    Array.from({ length: 1000 }, () => counted({ q: 0 })),
    '[kind!=b].q',
  );
  view[500].q = 1;
  expect(keys()).toEqual([[500, 'q']]);
  expect(looks).toBeLessThan(10);
});

it('hears each leaf that changes, exactly as a run over all the data does', () => {
  const key = fc.constantFrom('a', 'b');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.nat(2),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.dictionary(key, tie('tree')),
    ),
  }));
  const path = fc.constantFrom(
    'a',
    'a.b',
    '*.a',
    'a[*]',
    '*[1]',
    '*.*.*',
    'a[0:2].b',
    '**.b',
    '**[0]',
  );
  const leaves = (data, target) =>
    new Map(
      entries(data, target)
        .filter(([, value]) => typeof value === 'number')
        .map(([keys, value]) => [JSON.stringify(keys), value]),
    );
  const write = fc.tuple(fc.nat(), fc.nat(2), key, tree);
  fc.assert(
    fc.property(tree, tree, path, fc.array(write), (a, b, target, writes) => {
      const { data, view, changes } = record(structuredClone({ a, b }), target);
      // An optic is run over all the data, with nothing left out.
      const full = record(view, optic().at(target));
      for (const [at, kind, name, given] of writes) {
        const value = structuredClone(given);
        const nodes = entries(view, '**').filter(([, node]) => typeof node === 'object');
        const [, node] = nodes[at % nodes.length];
        const before = leaves(data, target);
        changes.length = 0;
        if (Array.isArray(node)) node[['push', 'unshift', 'pop'][kind]](value);
        else if (kind) node[name] = value;
        else delete node[name];
        const after = leaves(data, target);
        const heard = changes.map(({ keys }) => JSON.stringify(keys).slice(0, -1));
        for (const id of new Set([...before.keys(), ...after.keys()])) {
          if (before.get(id) !== after.get(id)) {
            expect(
              heard.some((head) => id.startsWith(head)),
              id,
            ).toBe(true);
          }
        }
        expect(changes).toStrictEqual(full.changes.splice(0));
      }
    }),
    { numRuns: runs(300) },
  );
});

it('hears a write exactly when its path reaches it, in any graph', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const step = fc.tuple(fc.nat(5), name, fc.option(fc.nat(7)), fc.nat(5));
  const reaches = (node, wanted, passed) =>
    typeof node === 'object' &&
    !passed.has(node) &&
    (node === wanted ||
      Object.values(node).some((child) => reaches(child, wanted, new Set(passed).add(node))));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const nodes = Array.from({ length: 6 }, () => ({}));
      const { data, view, changes } = record({ a: nodes[0], pool: [...nodes] }, 'b.a');
      const held = [...view.pool];
      delete view.pool;
      steps.forEach(([from, key, to, written], stamp) => {
        const holder = to > 5 ? view : held[from];
        if (to === null) delete holder[key];
        else holder[key] = held[to > 5 ? from : to];
        changes.length = 0;
        held[written].stamp = stamp;
        // What a path that itself goes round a cycle contains is not defined.
        if (data.b && data.b.a === data.b) return;
        expect(changes.map((change) => get(data, change.keys))).toEqual(
          reaches(data.b?.a, nodes[written], new Set([data.b])) ? [stamp] : [],
        );
      });
    }),
    { numRuns: runs(500) },
  );
});

it('does not go through every child that points to its parent on each write', () => {
  let looks = 0;
  const counted = (item) => new Proxy(item, { get: (it, key) => ++looks && it[key] });
  const list = {};
  list.items = Array.from({ length: 300 }, () => counted({ list, n: 0 }));
  const { view, changes } = record({ list, picked: list.items[0] }, 'list.items[*].n');
  for (const item of view.list.items) item.n++;
  for (let n = 0; n < 300; n++) view.list.items.push(counted({ list, n }));
  expect(changes).toHaveLength(600);
  expect(looks).toBeLessThan(600 * 50);
});

it('hears a detached parent that comes back by way of its child', () => {
  const parent = { leaf: {} };
  parent.child = { parent };
  const { view, keys } = record({ parent, leaf: parent.leaf }, 'back.parent');
  const held = view.parent;
  held.n = 1;
  delete view.parent;
  view.leaf.n = 1;
  view.back = held.child;
  held.n = 2;
  expect(keys()).toEqual([
    ['back', 'parent'],
    ['back', 'parent', 'n'],
  ]);
});

it.each([['rows[0]!.n'], ['rows[id=1]!.n'], [['rows', must(0), 'n']], [[maybe('rows'), 0, 'n']]])(
  'hears %j, and never throws where it is missing',
  (path) => {
    const { view, changes } = record({ rows: [{ id: 1, n: 1 }] }, path);
    view.rows[0].n++;
    view.rows.pop();
    expect(changes).toStrictEqual([
      { keys: ['rows', 0, 'n'], previous: 1, value: 2 },
      { keys: ['rows', 0, 'n'], previous: 2 },
    ]);
  },
);

it('searches inside instances and errors, and follows no link back', () => {
  class Box {
    inner = { v: 1 };
  }
  const { view, keys } = record({ v: 0 }, '**.v');
  view.box = new Box();
  view.box.inner.v++;
  view.error = new Error('late', { cause: { v: 3 } });
  view.child = { parent: view };
  expect(keys().map(String)).toEqual(['box,inner,v', 'box,inner,v', 'error,cause,v']);
});

it('refuses a collection that a search cannot enter, and still tells the other listeners', () => {
  const unsupported = expect.objectContaining({ code: 'unsupported' });
  expect(() => record({ headers: new Headers() }, '**.v')).toThrow(unsupported);
  const { view, data } = record({}, '**.v');
  const all = record(view);
  expect(() => Object.assign(view, { headers: new Headers() })).toThrow(unsupported);
  expect(() => delete view.headers).toThrow(unsupported);
  expect([data, all.keys()]).toEqual([{}, [['headers'], ['headers']]]);
});

it.each([['**.v'], ['**[v>=0].v'], [`${'*.'.repeat(41)}v`]])(
  '%s hears a value once where the routes to it double at each of 40 levels',
  (path) => {
    const leaf = { v: 0 };
    let top = leaf;
    for (let level = 0; level < 40; level++) top = { left: top, right: top };
    const { view, changes } = record({}, path);
    view.top = top;
    let end = view.top;
    while (end.left) end = end.left;
    end.other = 1;
    end.v = 1;
    delete view.top;
    expect(changes.map(({ previous, value }) => [previous, value])).toEqual([
      [undefined, 0],
      [0, 1],
      [1, undefined],
    ]);
  },
);

it('hears each of many rows that share one object', () => {
  const owner = { address: { city: 'a' } };
  const rows = Array.from({ length: 3000 }, () => ({ owner }));
  const { view, changes } = record({ rows }, '**.city');
  view.rows[0].owner.address.city = 'b';
  expect(changes).toHaveLength(3000);
});

it.each([['**.a.*.*.v'], ['**.a.*[v>=0].v'], ['*.*.*.*.*.**.v'], ['**[id=1].a.*.*.v']])(
  '%s misses nothing in data whose routes double at each of 30 levels',
  (path) => {
    const leaf = { v: 0 };
    const shared = { k: { leaf } };
    let maze = {};
    for (let level = 0; level < 30; level++) maze = { left: maze, right: maze };
    const { view, changes } = record({}, path);
    // The first routes to the shared object do not match, and end with the same keys as one that does.
    view.top = { maze, k: shared.k, b: shared, deep: { id: 1, a: shared } };
    view.top.b.k.leaf.v = 1;
    expect(changes).toStrictEqual([
      { keys: ['top', 'deep', 'a', 'k', 'leaf', 'v'], value: 0 },
      { keys: ['top', 'deep', 'a', 'k', 'leaf', 'v'], previous: 0, value: 1 },
    ]);
  },
);
