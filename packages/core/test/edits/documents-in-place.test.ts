import fc from 'fast-check';
import jsonPatch from 'fast-json-patch';
import { enableMapSet, enablePatches, produceWithPatches } from 'immer';
import { configure, makeAutoObservable, observable, spy, toJS } from 'mobx';
import protobuf from 'protobufjs';
import { describe, expect, test } from 'vitest';
import { reactive, watchSyncEffect } from 'vue';
import { runs } from '../../../../vitest.runs';
import {
  assign,
  batch,
  entries,
  getAll,
  insertAll,
  moveOnto,
  mutate,
  rename,
  set,
  swap,
} from '../../src';
import { applyPatch, diff, toPointer } from '../../src/patch';
import { merge, omit, prune } from '../../src/tree';
import { outcome } from '../arbitraries';
import { codeOf, errorOf, frozen } from '../expectations';
import { jsonWith } from '../tree/documents';

enableMapSet();
enablePatches();
configure({ enforceActions: 'never' });

const make = () => ({
  user: { name: 'Ada', seen: new Date(0), prefs: { dark: false } },
  rows: [{ id: 1 }, { id: 2 }, { id: 3 }],
  hits: new Map([['home', 1]]),
  tags: new Set(['a']),
  draft: { notes: [] },
});

const add = (path, value) => ({ op: 'add', path, value });
const remove = (path) => ({ op: 'remove', path });
const replace = (path, value) => ({ op: 'replace', path, value });

const objectsIn = (data) => getAll(data, '**').filter((each) => typeof each === 'object' && each);

function heardByMobX(store, writer) {
  const heard = [];
  const stop = spy(
    ({ type, name, index }) => type !== 'report-end' && heard.push(`${type} ${name ?? index}`),
  );
  mutate(store, writer);
  stop();
  return heard;
}

describe('only what differs is assigned', () => {
  const loaded = batch(make(), [set('user.prefs.dark', true), set('hits.home', 2)]);

  test.each([
    [merge(make()), [], []],
    [applyPatch([replace('', make()), replace('/rows', make().rows)]), [], []],
    [
      merge(loaded),
      ['replace user.prefs.dark', 'replace hits.home'],
      ['update dark', 'update home'],
    ],
    [merge({ rows: [] }), ['replace rows'], ['update rows']],
    [
      omit(['user.name', 'rows[2]']),
      ['remove user.name', 'remove rows.2'],
      ['remove name', 'splice 2'],
    ],
    [prune(), ['remove draft'], ['remove notes', 'remove draft']],
    [applyPatch([replace('/rows/1/id', 9)]), ['replace rows.1.id'], ['update id']],
    [applyPatch([add('/rows/0', 0), remove('/rows/0')]), [], []],
    [assign('user', { name: 'Ada', prefs: null }), ['replace user.prefs'], ['update prefs']],
    [
      rename('user.name', 'nick'),
      ['remove user.name', 'add user.nick'],
      ['remove name', 'add nick'],
    ],
    [swap('rows[0]', 'rows[2]'), ['replace rows.0', 'replace rows.2'], ['update 0', 'update 2']],
    [insertAll('rows[+]', [7, 8]), ['add rows.3', 'add rows.4'], ['splice 3']],
    [
      moveOnto('rows[id=1]', 'rows[id=2]'),
      ['replace rows.0', 'replace rows.1'],
      ['splice 2', 'splice 0'],
    ],
  ])('as Immer and MobX report it (%#)', (writer, patches, events) => {
    const made = produceWithPatches(frozen(make()), (draft) => mutate(draft, writer))[1];
    expect(made.map(({ op, path }) => `${op} ${path.join('.')}`).sort()).toEqual(patches.sort());
    expect(heardByMobX(observable(make()), writer).sort()).toEqual(events.sort());
  });

  test('Vue runs the effects of what changed, and no others', () => {
    const state = reactive(make());
    const counts = { user: 0, dark: 0, rows: 0 };
    watchSyncEffect(() => [state.user.name, state.user.seen, counts.user++]);
    watchSyncEffect(() => [state.user.prefs.dark, counts.dark++]);
    watchSyncEffect(() => [state.rows[0].id, counts.rows++]);
    mutate(state, merge(loaded));
    expect(counts).toEqual({ user: 1, dark: 2, rows: 1 });
  });

  test('a patch changes a list by splices, and its rows keep their identity', () => {
    const store = observable(make());
    const [, second, third] = store.rows;
    const writer = applyPatch([remove('/rows/0'), add('/rows/-', { id: 4 })]);
    expect(heardByMobX(store, writer).filter((event) => !event.startsWith('add'))).toEqual([
      'splice 3',
      'splice 0',
    ]);
    expect([store.rows.indexOf(second), store.rows.indexOf(third)]).toEqual([0, 1]);
  });

  test('every object that stays keeps its identity', () => {
    const state = make();
    const before = new Set(objectsIn(state));
    const patch = [replace('/rows/2/id', 9), { op: 'move', from: '/rows/2', path: '/user/row' }];
    mutate(state, [merge(loaded), applyPatch(patch), omit(['rows[0].id']), prune()]);
    expect([state.rows, state.user.row]).toEqual([[{ id: 2 }], { id: 9 }]);
    expect(objectsIn(state).filter((each) => !before.has(each))).toEqual([]);
  });

  test.each([
    [[0], [-0]],
    [[[]], [{}]],
    [[{ a: 1, b: 2 }], [{ b: 2, a: 1 }]],
    [[{ a: undefined }], [{}]],
    [[], new Array(1)],
    [[new Date(0)], [new Date(1)]],
    [[new Error('a')], [new Error('a')]],
    [[{}], [{ [Symbol.for('key')]: 1 }]],
  ])('%o is replaced by %o', (old, value) => {
    const state = { value: old };
    mutate(state, merge({ value }));
    expect(state.value).not.toBe(old);
    expect(state.value).toStrictEqual(value);
  });

  test('lists that hold themselves are compared to the end', () => {
    const [old, value] = [[], []];
    for (const list of [old, value]) list.push(list);
    const state = { value: old };
    mutate(state, merge({ value }));
    expect(state.value).toBe(old);
  });
});

describe('applyPatch', () => {
  test('it agrees with fast-json-patch, and a patch that fails changes nothing', () => {
    const json = jsonWith(['a', 'b']);
    const ops = fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy', 'test');
    const steps = fc.array(fc.tuple(ops, fc.nat(), fc.nat(), json), { maxLength: 30 });
    fc.assert(
      fc.property(json, json, steps, (a, b, recipes) => {
        let expected = structuredClone({ a, b });
        const patch = [];
        for (const [op, one, another, given] of recipes) {
          const places = entries(expected, '**.*');
          if (!places.length) break;
          const [[to, found], [from]] = [one, another].map((pick) => places[pick % places.length]);
          const value = op === 'test' ? found : given;
          const operation = { op, path: toPointer(to), from: toPointer(from), value };
          try {
            applyPatch(expected, [operation]);
          } catch {
            continue;
          }
          patch.push(frozen(structuredClone(operation)));
          const next = jsonPatch.applyPatch(structuredClone(expected), [
            structuredClone(operation),
          ]);
          expected = JSON.parse(JSON.stringify(next.newDocument));
        }
        const state = JSON.parse(JSON.stringify({ a, b }));
        const failure = errorOf(() => mutate(state, applyPatch([...patch, remove('/none')])));
        expect([failure.code, failure.index, state]).toEqual(['patch', patch.length, { a, b }]);
        mutate(state, applyPatch(patch));
        expect(state).toEqual(expected);
        expect(new Set(objectsIn(state)).size).toBe(objectsIn(state).length);
        expect(objectsIn(state).filter(Object.isFrozen)).toEqual([]);
      }),
      { numRuns: runs(2000) },
    );
  });

  test('a replace on its own does what it does in a longer patch', () => {
    const token = fc.constantFrom('a', '0', '1', '01', '-', '-1', 'length', '__proto__', '~');
    const pointer = fc
      .array(token, { maxLength: 3 })
      .map((all) => all.map((one) => `/${one}`).join(''));
    const value = fc.constantFrom(0, -0, 'x', null, undefined, [0]);
    const kind = fc.constantFrom((data) => data, frozen, observable, reactive);
    fc.assert(
      fc.property(
        jsonWith(['a', '0', '01']),
        pointer,
        value,
        kind,
        (data, path, given, makeStore) => {
          const outcomeOf = (...rest) => {
            const store = makeStore(structuredClone({ a: [data, 0], 0: data }));
            const patch = [replace(path, given), ...rest];
            return [outcome(() => mutate(store, applyPatch(patch))).code, JSON.stringify(store)];
          };
          expect(outcomeOf()).toEqual(outcomeOf({ op: 'move', from: '', path: '' }));
        },
      ),
      { numRuns: runs(5000) },
    );
  });

  test('many edits of one list give the same as a few', () => {
    const list = Array.from({ length: 100 }, (_, n) => n);
    const patch = Array.from({ length: 30 }, (_, n) => add(`/${n * 3}`, -n - 1));
    const expected = applyPatch(list, patch);
    mutate(list, applyPatch(patch));
    expect(list).toEqual(expected);
  });

  test('a patch must be an array, before any data is there', () => {
    expect(codeOf(() => applyPatch({ op: 'add' }))).toBe('patch');
  });
});

test('omit deletes each element once from a list that the data holds at several places', () => {
  const holder = fc.constantFrom(['a'], ['x', 'list'], ['y', 'list']);
  fc.assert(
    fc.property(fc.array(fc.tuple(holder, fc.nat(4)), { maxLength: 5 }), (picked) => {
      const list = [0, 1, 2, 3, 4];
      const box = { list, old: 1 };
      const targets = picked.map(([keys, index]) => [...keys, index]);
      mutate({ a: list, x: box, y: box }, omit([...targets, '*.old']));
      const gone = picked.map(([, index]) => index);
      expect(box).toEqual({ list: [0, 1, 2, 3, 4].filter((index) => !gone.includes(index)) });
    }),
  );
});

test('the store may be an instance of a class', () => {
  const store = makeAutoObservable(Object.assign(new (class Store {})(), make()));
  mutate(store, [merge({ user: { name: 'Bo' } }), applyPatch([remove('/rows/0')])]);
  expect([store.user.name, toJS(store.rows)]).toEqual(['Bo', [{ id: 2 }, { id: 3 }]]);
  const last = store.rows[1];
  mutate(store, applyPatch(diff({ ...store }, { ...make(), rows: [{ id: 3, n: 1 }] })));
  expect([store.user.name, store.rows[0] === last, last.n]).toEqual(['Ada', true, 1]);
});

test.each([
  merge({ a: { n: 2 }, xs: [], b: { n: 2 } }),
  omit(['a.n', 'xs[0]', 'b.n']),
  applyPatch([replace('/a/n', 2), remove('/xs/0'), add('/xs/-', 3), replace('/b/n', 2)]),
])('a change that the data refuses takes back the others (%#)', (writer) => {
  const state = { a: { n: 1 }, xs: [1, 2], b: Object.freeze({ n: 1 }) };
  expect(codeOf(() => mutate(state, writer))).toBe('unsupported');
  expect(state).toEqual({ a: { n: 1 }, xs: [1, 2], b: { n: 1 } });
});

test('the root cannot be replaced', () => {
  const list = [1];
  expect(codeOf(() => mutate(list, merge([2])))).toBe('kind');
  expect(codeOf(() => mutate(list, applyPatch([replace('', [2])])))).toBe('kind');
  expect(list).toEqual([1]);
});

test("a value that equals a class's default becomes the object's own", () => {
  const source = 'syntax = "proto2"; message M { optional int32 a = 1; optional int32 b = 2; }';
  const Message = protobuf.parse(source).root.lookupType('M');
  const sent = (message) => Message.toObject(Message.decode(Message.encode(message).finish()));
  expect(sent(merge(Message.create({ a: 1 }), { b: 0 }))).toEqual({ a: 1, b: 0 });
  expect(sent(merge(Message.create({ a: 1 }), { b: 0 }, { keys: 'missing' }))).toEqual({ a: 1 });
  for (const writer of [merge({ b: 0 }), applyPatch([add('/b', 0)])]) {
    const message = Message.create({ a: 1 });
    mutate(message, writer);
    expect(sent(message)).toEqual({ a: 1, b: 0 });
  }
});
