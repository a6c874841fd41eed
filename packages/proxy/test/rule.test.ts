import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { entries, get, insert, mutate, optic, remove, set } from '@pathlens/core';
import { compile } from '@pathlens/core/compile';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../vitest.runs';
import { ignoreCase, observe, toRaw, withFallback } from '../src';
import { record } from './record';

const name = fc.constantFrom('a', 'b');
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.nat(1),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(name, tie('tree'), { noNullPrototype: true }),
  ),
}));
const writes = fc.array(fc.tuple(fc.nat(), fc.nat(5), name, tree), { minLength: 3 });

/** Makes one write through the view, and returns the keys of the object that it wrote in. */
function write(view, [at, kind, key, given]) {
  const nodes = entries(view, '**').filter(([, node]) => typeof node === 'object');
  const [keys, node] = nodes[at % nodes.length];
  const value = structuredClone(given);
  if (Array.isArray(node))
    node[['push', 'unshift', 'pop', 'shift', 'reverse', 'push'][kind]](value);
  else if (kind) node[key] = value;
  else delete node[key];
  return keys;
}

it('a listener hears a write exactly when it is inside a match or the matches differ', () => {
  const segment = fc.constantFrom(
    'a',
    'b',
    '*',
    '*',
    '[0]',
    '[-1]',
    '[-2:]',
    '[:-1]',
    'length',
    '[a=1]',
    '[a!=1]',
    '[a.b=0 || b=1]',
    '[@=0]',
    '[length>1]',
    '[?]',
  );
  const path = fc
    .tuple(fc.constantFrom('', '', '*.', '**.'), fc.array(segment, { minLength: 1, maxLength: 3 }))
    .map(([head, rest]) => head + rest.join('.'));
  let heard = 0;
  fc.assert(
    fc.property(tree, tree, path, writes, (a, b, target, steps) => {
      const { data, view, changes } = record(structuredClone({ a, b }), target);
      const all = record(view).changes;
      for (const step of steps) {
        const before = entries(data, target);
        changes.length = all.length = 0;
        const keys = write(view, step);
        const after = entries(data, target);
        const inside = [...before, ...after].some(
          ([head]) => head.length <= keys.length && head.every((key, at) => key === keys[at]),
        );
        const same =
          before.length === after.length &&
          before.every(([at, value]) =>
            after.some(([to, now]) => `${at}` === `${to}` && value === now),
          );
        const onlyMoved =
          before.length === 1 &&
          after.length === 1 &&
          before[0][1] === after[0][1] &&
          /[=>]|\[-/.test(target);
        expect(changes.length > 0).toBe(all.length > 0 && (inside || !(same || onlyMoved)));
        heard += Math.sign(changes.length);
      }
    }),
    { numRuns: runs(3000) },
  );
  expect(heard).toBeGreaterThan(runs(1000));
});

it('a path of keys and wildcards hears what running it finds', () => {
  const segments = fc.array(fc.constantFrom('a', 'b', '*', '*', '[0]', '1', 'length', 'sum'), {
    minLength: 1,
    maxLength: 4,
  });
  let heard = 0;
  fc.assert(
    fc.property(tree, tree, segments, fc.nat(3), writes, (a, b, keys, extra, steps) => {
      const data = structuredClone({ a: { a, b }, b: extra ? [b] : 0 });
      if (extra === 1) data.b.push(data.a.a);
      if (extra === 2) Object.defineProperty(data.a, 'sum', { get: () => JSON.stringify(data.b) });
      if (extra === 3) Object.defineProperty(data.a, 'sum', { value: data });
      const { view, changes } = record(data, keys.join('.'));
      // The marker changes no match, and keeps the path from the shortcut.
      const run = record(view, `[?].${keys.join('.')}`);
      for (const step of steps) write(view, step);
      expect(changes).toStrictEqual(run.changes);
      heard += changes.length;
    }),
    { numRuns: runs(5000) },
  );
  expect(heard).toBeGreaterThan(runs(1000));
});

it('hears a getter whose value another key changes', () => {
  const { view, changes } = record(
    {
      qty: 1,
      get total() {
        return this.qty * 2;
      },
    },
    'total',
  );
  view.qty = 2;
  expect(changes).toEqual([{ keys: ['total'], previous: 2, value: 4 }]);
});

describe('when a listener writes', () => {
  it('all hear the changes in the order in which they were made', () => {
    const view = observe(
      { n: 0 },
      { onChange: ({ value }) => value > 10 && Object.assign(view, { n: 10 }) },
    );
    const { changes } = record(view);
    view.n = 99;
    expect(changes.map(({ value }) => value)).toEqual([99, 10]);
  });

  it('replaying the changes gives the data', () => {
    fc.assert(
      fc.property(tree, writes, (a, steps) => {
        let replayed = structuredClone({ a });
        const pending = [...steps];
        const view = observe(structuredClone({ a }), {
          onChange: () => pending.length % 3 && write(view, pending.pop()),
        });
        // Values are live data, so a log keeps what they are when it hears them.
        const changes = [];
        observe(view, { onChange: (change) => changes.push(structuredClone(change)) });
        while (pending.length) write(view, pending.pop());
        for (const change of changes) {
          replayed =
            'value' in change
              ? set(replayed, change.keys, change.value)
              : remove(replayed, change.keys);
        }
        expect(replayed).toEqual(toRaw(view));
      }),
      { numRuns: runs(500) },
    );
  });

  it('one that never stops gets an error', () => {
    const view = observe({ n: 0 }, { onChange: () => view.n++ });
    expect(() => view.n++).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

const compilers = [
  ['as written', (code) => code],
  ...['es2016', 'es2021'].flatMap((target) => [
    [
      `tsc ${target}`,
      (code) => ts.transpile(code, { target: ts.ScriptTarget[target.toUpperCase()] }),
    ],
    ...[false, true].map((minify) => [
      `esbuild ${target} ${minify}`,
      (code) => transformSync(code, { target, minify }).code,
    ]),
  ]),
];

it.each(compilers)(
  'what a class reports does not depend on its compiler: %s',
  async (_, compiled) => {
    const code = `const RULES = {}, LIMIT = {}, all = new Set(), check = () => true;
    class List {
      items = [];
      constructor(x) { check(this, RULES); check(this, x); all.add(this); }
      add(x) { check(this, x); check(this, RULES); this.items.push(x, 'this.#a'); }
      fits(x) { if (check(this, LIMIT) && check(this, LIMIT, x)) this.items.push(x); }
      async *each() { yield 1; }
      async load() { await null; this.items.pop(); }
    }
    class Counter { #n = 0; last = 0; up() { this.last = ++this.#n; } }
    class Hidden { last = 0; #next() { return 1; } up() { this.last = this.#next(); } }
    globalThis.made = { list: new List(), counter: new Counter(), hidden: new Hidden() };`;
    const { view, keys } = record(runInNewContext(`${compiled(code)}; made`));
    view.list.add(1);
    await view.list.load();
    view.counter.up();
    view.hidden.up();
    expect(keys().map((each) => each.join('.'))).toEqual([
      'list.items.0',
      'list.items.1',
      'list.items.1',
      'counter.last',
      'hidden.last',
    ]);
  },
);

it("core's writes keep the spelling of a caseless view", () => {
  const view = ignoreCase({ Pin: 1, Rows: [{ Zip: 1 }] });
  expect(Object.keys(remove(view, 'pin'))).toEqual(['Rows']);
  for (const path of ['rows[0].zip', 'ROWS[*].ZIP', compile(optic().at('rows[0].zip'))]) {
    expect(
      JSON.stringify(
        set(
          withFallback(view, () => undefined),
          path,
          2,
        ),
      ),
    ).toBe('{"Pin":1,"Rows":[{"Zip":2}]}');
  }
});

it('a method that is called on other data changes that data', () => {
  const { view, data, keys } = record({ a: [], b: [], m: new Map(), n: new Map() });
  const outside = [];
  view.a.push.call(view.b, 9);
  view.a.push.call(outside, 8);
  view.m.set.call(view.n, 1, 2);
  expect([data.a, data.b, outside, data.m.size, keys()]).toEqual([
    [],
    [9],
    [8],
    0,
    [
      ['b', 0],
      ['n', 1],
    ],
  ]);
});

it.each([['push'], ['unshift'], ['splice', 1, 1], ['splice', -1, 0]])(
  '%s takes 80,000 items',
  (method, ...head) => {
    const args = [...head, ...Array(80_000).keys()];
    const expected = ['a', 'b', 'c'];
    const result = expected[method](...args);
    for (const wrap of [(view) => view, ignoreCase]) {
      const { view, data } = record(['a', 'b', 'c']);
      expect(wrap(view)[method](...args)).toEqual(result);
      expect(data.join()).toBe(expected.join());
    }
  },
);

it("sees mutate, reads of absent keys, and another realm's values", () => {
  const { view, keys } = record(
    runInNewContext('({ m: new Map(), at: new Date(0), xs: [1], n: 1 })'),
  );
  mutate(view, [set('n', 1), set('m.k', 1), insert('xs[0]', 0), remove('n')]);
  view.at.setTime(5);
  expect(keys()).toEqual([['m', 'k'], ['xs'], ['n'], ['at']]);

  const reads = [];
  const read = observe(
    { o: {}, m: new Map(), xs: [] },
    { onRead: ({ keys }) => reads.push(keys.join('.')) },
  );
  for (const path of ['o.k', 'm.k', 'xs[0]']) get(read, path);
  expect(reads).toEqual(['o', 'o.k', 'm', 'm.k', 'xs', 'xs.0']);
});

describe('work grows with the rows, not with their square', () => {
  /** How often the data is touched, for a job on `count` rows. */
  function touches(job, count) {
    let total = 0;
    const traps = Object.fromEntries(
      ['get', 'has', 'ownKeys', 'getOwnPropertyDescriptor'].map((trap) => [
        trap,
        (...args) => ++total && Reflect[trap](...args),
      ]),
    );
    job(count, (value) => new Proxy(value, traps));
    return total;
  }
  const rowsOf = (count, counted) =>
    observe(counted({ rows: counted(Array.from({ length: count }, () => counted({ n: 0 }))) }), {});
  const onChange = () => {};

  it.each([
    [
      'a listener on each row',
      (count, counted) => {
        const { rows } = rowsOf(count, counted);
        for (const row of rows) observe(row, { onChange });
        for (const row of rows) row.n++;
      },
    ],
    [
      'a path to each row',
      (count, counted) => {
        const view = rowsOf(count, counted);
        for (let at = 0; at < count; at++) observe(view, { path: `rows[${at}].n`, onChange });
        for (const row of view.rows) row.n++;
      },
    ],
    [
      'listeners on replaced objects',
      (count, counted) => {
        const view = rowsOf(1, counted);
        for (let at = 0; at < count; at++) {
          view.rows[0] = counted({ n: 0 });
          observe(view.rows[0], { onChange }).n++;
        }
      },
    ],
    [
      'rows that refer to existing data',
      (count, counted) => {
        const view = observe(rowsOf(1, counted), { path: 'rows[*].n', onChange });
        for (let at = 0; at < count; at++)
          view.rows.push(counted({ view, list: toRaw(view.rows), first: view.rows[0] }));
      },
    ],
    [
      'new keys in a caseless view',
      (count, counted) => {
        const view = ignoreCase(counted({}));
        for (let at = 0; at < count; at++) view[`Key${at}`] ??= at;
      },
    ],
  ])('%s', (_, job) => {
    expect(touches(job, 2000)).toBeLessThan(11 * touches(job, 200));
  });

  it('a fallback keeps nothing for each miss', () => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const shared = {};
    const view = withFallback({}, () => shared);
    collect();
    const before = process.memoryUsage().heapUsed;
    for (let at = 0; at < 50_000; at++) Reflect.get(view, `k${at}`);
    collect();
    expect([process.memoryUsage().heapUsed - before < 5e6, toRaw(view)]).toEqual([true, {}]);
  });
});

it('popping a hole is a change of the array', () => {
  const heard = [];
  const view = observe({ list: new Array(2) }, { onChange: (change) => heard.push(change) });
  view.list.pop();
  expect(heard.map(({ keys, value }) => [keys, value.length])).toEqual([[['list'], 1]]);
});

describe('data that refers back to itself', () => {
  it('is heard by a path of keys that goes round', () => {
    const team = { name: 'a', members: [] };
    team.members.push({ team });
    const { view, changes } = record({ team }, 'team.members[0].team.name');
    view.team.name = 'b';
    expect(changes).toEqual([
      { keys: ['team', 'members', 0, 'team', 'name'], previous: 'a', value: 'b' },
    ]);
  });

  it('is heard by wildcards at each place of a shared list', () => {
    const list = [];
    const { view, changes } = record({ b: list, c: { b: list } }, '*.*.*');
    view.b.push(view, 1);
    changes.length = 0;
    view.b[1] = 2;
    expect(changes).toContainEqual({ keys: ['c', 'b', 1], previous: 1, value: 2 });
  });
});

it('a long call leaves holes alone, and a list that refuses it whole', () => {
  const many = [...Array(1100).keys()];
  const sparse = Object.assign(new Array(3), { 0: 'a', 2: 'c' });
  observe(sparse, {}).unshift(...many);
  expect([sparse.length, 1101 in sparse, sparse.at(-1)]).toEqual([1103, false, 'c']);

  const fixed = Object.preventExtensions([...many]);
  expect(() => observe(fixed, {}).splice(0, 1, ...many)).toThrow(TypeError);
  expect(fixed).toEqual(many);
  expect(observe(fixed, {}).splice(0, 1100, ...many.toReversed())).toEqual(many);
  expect(fixed).toEqual(many.toReversed());
});

it("a Date's setter and an array's method can be borrowed by any receiver", () => {
  const { view, data } = record({ a: [], like: { length: 0 }, d: new Date(0), e: new Date(0) });
  view.d.setTime.call(view.e, 5);
  view.a.push.call(view.like, 9);
  expect(data).toEqual({ a: [], like: { 0: 9, length: 1 }, d: new Date(0), e: new Date(5) });
});

it('asking a frozen view whether it has a key is no read of it', () => {
  const shared = { n: 1 };
  const { view, keys } = record({ a: shared, frozen: Object.freeze({ shared }) });
  Object.isFrozen(view.frozen);
  const { frozen, a } = view;
  expect('shared' in frozen).toBe(true);
  a.n = 2;
  expect(keys()).toEqual([['a', 'n']]);
});

it.each(['rows["a.b[0]"].n', 'rows.*.n', 'rows["a.b[0]"][?].n', 'rows?.["a.b[0]"].n', 'r*.*.n'])(
  'a listener on %s is found by the keys that it starts with',
  (path) => {
    const { view, keys } = record({ rows: { 'a.b[0]': { n: 1 } } }, path);
    view.rows['a.b[0]'].n++;
    expect(keys()).toEqual([['rows', 'a.b[0]', 'n']]);
  },
);
