import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { batch, entries, getAll, mutate, set } from '../../src';
import { applyPatch, diff, toPointer } from '../../src/patch';
import { merge, prune } from '../../src/tree';
import { attempt } from '../../src/values/attempt';
import { errorOf, frozen } from '../expectations';
import { jsonWith } from '../tree/documents';

const add = (path, value) => ({ op: 'add', path, value });
const replace = (path, value) => ({ op: 'replace', path, value });
const move = (from, path) => ({ op: 'move', from, path });
const copy = (from, path) => ({ op: 'copy', from, path });
const objectsIn = (data) => getAll(data, '**').filter((each) => typeof each === 'object' && each);

describe('in place, the store gets copies', () => {
  const make = () => ({
    list: [{ n: 1 }],
    nested: { map: new Map([['k', [1]]]), set: new Set([{ n: 1 }]), bare: Object.create(null) },
  });

  test.each([
    ['merge', (value) => merge({ value })],
    ['add', (value) => applyPatch([add('/value', value)])],
    ['replace', (value) => applyPatch([replace('/value', value)])],
    ['diff', (value) => applyPatch(diff({ value: null }, { value }))],
  ])('of the values of %s', (_, writerOf) => {
    const value = make();
    const store = { value: null };
    mutate(store, writerOf(value));
    expect(store.value).toStrictEqual(make());
    const given = new Set(objectsIn(value));
    expect(objectsIn(store).filter((each) => given.has(each))).toEqual([]);
  });

  test('that are not frozen, and keep cycles, symbol keys and __proto__', () => {
    const mark = Symbol();
    const value = Object.assign(JSON.parse('{"__proto__":{"n":1}}'), { [mark]: [1] });
    value.self = value;
    const store = {};
    mutate(store, merge({ value: Object.freeze(value) }));
    expect(store.value.self).toBe(store.value);
    expect([Object.isFrozen(store.value), store.value.n]).toEqual([false, undefined]);
    expect(Object.keys(store.value)).toEqual(['__proto__', 'self']);
    expect(store.value[mark]).toEqual([1]);
    expect(store.value[mark]).not.toBe(value[mark]);
  });

  test('but instances and the keys of Maps stay as they are', () => {
    const [key, date, instance] = [{}, new Date(), new (class extends Map {})()];
    const store = {};
    mutate(store, merge({ value: [new Map([[key, 1]]), date, instance] }));
    expect(store.value[0].get(key)).toBe(1);
    expect(store.value[1]).toBe(date);
    expect(store.value[2]).toBe(instance);
  });

  test('and a nested instance is changed itself', () => {
    class Account {
      #name = 'a';
      get name() {
        return this.#name;
      }
      set name(name) {
        this.#name = name;
      }
    }
    const account = new Account();
    const store = { account };
    mutate(store, merge({ account: { name: 'b' } }));
    expect([store.account === account, account.name]).toEqual([true, 'b']);
  });
});

/** A view of `target` that counts how often its children are read. */
function counting(target) {
  const count = { reads: 0 };
  const get = (...given) => {
    count.reads++;
    return Reflect.get(...given);
  };
  return [new Proxy(target, { get }), count];
}

test.each([
  [replace('/rows/2500/n', -1)],
  [replace('/rows/2500', null)],
  [add('/rows/-', 1)],
  [{ op: 'remove', path: '/rows/4999' }],
])('in place, %j does not read the whole list', (operation) => {
  const [rows, count] = counting(Array.from({ length: 5000 }, (_, n) => ({ n })));
  const expected = applyPatch({ rows: [...rows] }, [operation]);
  count.reads = 0;
  mutate({ rows }, applyPatch([operation]));
  expect(count.reads).toBeLessThan(100);
  expect([...rows]).toEqual(expected.rows);
});

test.each([
  ['merge', (at) => merge({ byId: { [`k${at}`]: at } })],
  ['applyPatch', (at) => applyPatch([add(`/byId/k${at}`, at)])],
])('a batch of %s copies a container once', (_, writerAt) => {
  // Each copy of a Map iterates it.
  const { prototype } = Map;
  const iterate = prototype[Symbol.iterator];
  const data = { byId: new Map([['first', 0]]) };
  let copies = 0;
  prototype[Symbol.iterator] = function () {
    if (this.has('first')) copies++;
    return iterate.call(this);
  };
  const result = attempt(() =>
    batch(
      data,
      Array.from({ length: 50 }, (_, at) => writerAt(at)),
    ),
  );
  prototype[Symbol.iterator] = iterate;
  expect([result.byId.size, data.byId.size, copies]).toEqual([51, 1, 1]);
});

describe('in a batch, what stands at two places is not changed at both', () => {
  test.each([
    [[set('a.b.n', 1), applyPatch([copy('/a', '/c')]), set('a.b.n', 2)]],
    [[set('a.b.n', 1), applyPatch([copy('/a', '/c'), replace('/a/b/n', 2)])]],
    [[set('a.b.n', 1), applyPatch([add('/a/m', 1), copy('/a', '/c')]), set('a.b.n', 2)]],
    [[set('z.n', 1), applyPatch([move('/z', '/a/b'), copy('/a', '/c')]), set('a.b.n', 2)]],
  ])('after a copy (%#)', (writers) => {
    const { a, c } = batch(frozen({ a: { b: { n: 0 } } }), writers);
    expect([a.b.n, c.b.n]).toEqual([2, 1]);
  });

  test('after a merge of shared values', () => {
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`k${at}`, at]));
    const [node, patch] = [{ in: {} }, { ...wide, in: { n: 1 } }];
    const writers = [merge({ a: patch, b: patch }), set('a.in.n', 2)];
    const { a, b } = batch(frozen({ a: node, b: node }), writers);
    expect([a.in.n, b.in.n]).toEqual([2, 1]);
  });
});

test('in a batch, a failed patch names its operation', () => {
  const patch = [add('/a/m', 1), replace('/a/none', 1), add('/z', 1)];
  const error = errorOf(() => batch({ a: {} }, [set('a.n', 1), applyPatch(patch)]));
  expect(error).toMatchObject({ code: 'patch', index: 1 });
});

const json = jsonWith(['a', 'b']);
const ops = fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'move', 'copy');
const recipes = fc.array(fc.tuple(ops, fc.nat(), fc.nat(), json), { maxLength: 8 });

/** The operations among the recipes that can be applied to the data, one after another. */
function patchFor(data, steps) {
  const patch = [];
  let expected = data;
  for (const [op, one, another, value] of steps) {
    const places = entries(expected, '**.*').map(([keys]) => toPointer(keys));
    const [path, from] = [one, another].map((pick) => places[pick % places.length]);
    const next = attempt(() => applyPatch(expected, [{ op, path, from, value }]));
    if (typeof next === 'symbol') continue;
    patch.push({ op, path, from, value });
    expected = next;
  }
  return patch;
}

const writerMaker = fc.oneof(
  recipes.map((steps) => (data) => applyPatch(frozen(patchFor(data, steps)))),
  fc.record({ a: json, b: json }).map((patch) => () => merge(frozen(patch))),
  fc.constant(() => prune()),
  fc.constant(() => prune((value) => value === null || value?.length === 1)),
);

test('batch and mutate give what the writers give one by one', () => {
  fc.assert(
    fc.property(json, json, fc.array(writerMaker, { maxLength: 5 }), (a, b, makers) => {
      const fresh = () => JSON.parse(JSON.stringify({ a, b }));
      let expected = frozen(fresh());
      const writers = makers.map((make) => {
        const writer = make(expected);
        expected = writer(expected);
        return writer;
      });
      expect(batch(frozen(fresh()), writers)).toEqual(expected);
      const store = fresh();
      mutate(store, writers);
      expect(store).toEqual(expected);
    }),
    { numRuns: runs(3000) },
  );
});

describe('in place, an object that stands at two places', () => {
  test.each([
    applyPatch([add('/a/xs/-', 1), add('/b/xs/-', 2)]),
    applyPatch([add('/a/xs/-', 1), add('/b/xs/-', 1)]),
    applyPatch([replace('/a/n', 1), replace('/b/n', 2)]),
    applyPatch([replace('/a/n', 1), replace('/b/n', 0)]),
    applyPatch([{ op: 'remove', path: '/a/xs/0' }, add('/b/m', 1), replace('/b/xs/0', 5)]),
    applyPatch([replace('/a/n', 1), replace('/b', { n: 0, xs: [0] })]),
    applyPatch([replace('/b/xs', [0]), add('/a/xs/-', 1)]),
    applyPatch([replace('', { a: { n: 0, xs: [0] }, b: { n: 0, xs: [0] } }), add('/c', 1)]),
    merge({ a: { n: 1 }, b: { n: 2 } }),
    merge({ a: { n: 1 }, b: { n: 0 } }),
    merge({ a: { n: 1 }, b: { m: 2 } }),
    merge({ a: { xs: [1] }, b: { xs: [1] } }),
  ])('ends as the copying form has it (%#)', (writer) => {
    const box = { n: 0, xs: [0] };
    const store = { a: box, b: box };
    const expected = structuredClone(writer(store));
    mutate(store, writer);
    expect(store).toEqual(expected);
  });

  test.each([
    { row: { n: 1 }, rows: [{ n: 0 }] },
    { rows: [{ n: 0 }], row: { n: 1 } },
  ])('does not stay for an equal value if another place changes it (%#)', (patch) => {
    const row = { n: 0 };
    const store = { row, rows: [row] };
    mutate(store, merge(patch));
    expect(store).toEqual(patch);
  });

  test('shows at every place what a merge names there, in any graph', () => {
    const links = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { minLength: 2, maxLength: 5 });
    const graphOf = (pairs) => {
      const made = [{ n: 0 }];
      for (const pair of pairs) {
        const [a, b] = pair.map((at) => made[at % made.length]);
        made.push({ n: 0, a, b, list: [made[0]] });
      }
      return made.at(-1);
    };
    const n = fc.nat(1);
    const list = fc.tuple(fc.record({ n }, { noNullPrototype: true }));
    const level = (fields) =>
      fc.record({ n, list, ...fields }, { requiredKeys: [], noNullPrototype: true });
    const above = (below) => level({ a: below, b: below });
    fc.assert(
      fc.property(links, above(above(above(level({})))), (pairs, patch) => {
        const store = graphOf(pairs);
        mutate(store, merge(patch));
        expect(store).toMatchObject(patch);
      }),
      { numRuns: runs(3000) },
    );
  });

  class Box {
    n = 0;
  }
  class Table extends Map {}

  test.each([
    [() => new Box(), (n) => ({ n })],
    [() => ({ box: new Box() }), (n) => ({ box: { n } })],
    [() => Object.assign(new Box(), { inner: { n: 0 } }), (n) => ({ inner: { n } })],
    [() => new Table([['box', new Box()]]), (n) => ({ box: { n } })],
  ])('may be or hold an instance (%#)', (make, holding) => {
    for (const later of [0, 2]) {
      const writer = merge({ a: holding(1), b: holding(later) });
      const one = make();
      const store = { a: one, b: one };
      mutate(store, writer);
      expect(store).toStrictEqual(writer({ a: make(), b: make() }));
      expect(store.a).toBe(one);
    }
  });

  test('keeps its links to other rows where it gets a copy', () => {
    const rows = [{ n: 0 }, { n: 0 }, { n: 0 }];
    for (const [at, row] of rows.entries()) row.prev = rows[at - 1];
    const store = { a: [...rows], b: [...rows] };
    const edits = (list, n) => rows.map((_, at) => replace(`/${list}/${at}/n`, n));
    mutate(store, applyPatch([...edits('a', 1), ...edits('b', 2)]));
    expect(getAll(store, '*[*].n')).toEqual([1, 1, 1, 2, 2, 2]);
    expect(store.b[2].prev).toBe(rows[1]);
  });

  test.each([{ op: 'test', path: '/selected/n', value: 0 }, copy('/selected/n', '/old')])(
    'is still changed in place after a $op has read it at the other',
    (read) => {
      const row = { n: 0 };
      const store = { selected: row, rows: [row] };
      mutate(store, applyPatch([read, replace('/rows/0/n', 1)]));
      expect([row.n, store.rows[0] === row, store.selected === row]).toEqual([1, true, true]);
    },
  );

  test('takes any diff in which both places change', () => {
    fc.assert(
      fc.property(json, json, json, (value, one, other) => {
        const box = { n: 0, value: structuredClone(value) };
        const store = { a: box, b: box };
        const loaded = { a: { n: 1, value: one }, b: { n: 1, value: other } };
        mutate(store, applyPatch(diff(store, loaded)));
        expect(store).toEqual(loaded);
      }),
      { numRuns: runs(2000) },
    );
  });

  test('may be the store itself, reached through a link back', () => {
    const store = { title: 'a', rows: [{}] };
    store.rows[0].parent = store;
    mutate(store, applyPatch([replace('/rows/0/parent/title', 'b')]));
    expect([store.title, store.rows[0].parent === store]).toEqual(['b', true]);
  });

  test('keeps its link back where it gets a copy', () => {
    const store = {};
    store.a = store.b = { store };
    mutate(store, merge({ a: { n: 1 }, b: { n: 2 } }));
    expect([store.a.n, store.b.n, store.b.store === store]).toEqual([1, 2, true]);
  });

  test('is changed once, and stays one object, where both get the same edits', () => {
    const row = { id: 1, tags: ['a'] };
    const store = { rows: [row], selected: row };
    const fresh = () => ({ id: 1, tags: ['a', 'b'], n: { deep: 1 } });
    mutate(store, applyPatch(diff(store, { rows: [fresh()], selected: fresh() })));
    expect(row).toEqual(fresh());
    expect([store.rows[0] === row, store.selected === row]).toEqual([true, true]);
  });
});
