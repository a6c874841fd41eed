import { makeAutoObservable, runInAction } from 'mobx';
import { expect, test } from 'vitest';
import {
  absent,
  assign,
  batch,
  choose,
  compose,
  insert,
  insertAll,
  modify,
  move,
  moveOnto,
  must,
  mutate,
  remove,
  rename,
  set,
  struct,
  swap,
  upsert,
  when,
  withDefault,
} from '../../src';
import { codeOf } from '../expectations';

/** What a copying write, a batch and `mutate` each make of the data. */
function everyWay(make, writer) {
  const changed = make();
  mutate(changed, writer);
  return [writer(make()), batch(make(), [writer]), changed];
}

const thrice = (value) => [value, value, value];

test('an object that is reached by several ways is changed once', () => {
  const list = [1, 2, 3];
  mutate({ a: list, b: list }, remove('*[0]'));
  expect(list).toEqual([2, 3]);

  const stored = [];
  const row = {
    get tags() {
      return stored.at(-1) ?? null;
    },
    set tags(tags) {
      stored.push(tags);
    },
    done: false,
  };
  mutate([row, row], [modify('[*].done', (done) => !done), modify('[*].tags', () => [])]);
  expect([row.done, stored.length]).toEqual([true, 1]);
});

test('a test sees the data as it was before the write', () => {
  const likeFirst = choose((rows) =>
    compose(
      '[*]',
      when(({ n }) => n === rows[0].n),
      'n',
    ),
  );
  const make = () => [{ n: 1 }, { n: 1 }];
  expect(everyWay(make, set(likeFirst, 9))).toEqual(thrice([{ n: 9 }, { n: 9 }]));
});

test('a callback sees the writes below it, and the rows that it keeps stay the same objects', () => {
  const leaf = { id: 3, kids: [] };
  const inner = { id: 2, kids: [{ id: 0, kids: [] }, leaf] };
  const tree = { kids: [{ id: 0, kids: [] }, inner] };
  const sizes = [];
  mutate(
    tree,
    modify('**.kids', (kids) => {
      sizes.push(kids.map((kid) => kid.kids.length));
      return kids.filter(({ id }) => id);
    }),
  );
  expect([sizes.at(-1), tree.kids[0] === inner, inner.kids[0] === leaf]).toEqual([
    [0, 1],
    true,
    true,
  ]);
});

test('where a write comes to one key twice, the later value stays', () => {
  const writer = assign('**.a', { a: 7 });
  expect(everyWay(() => ({ a: { a: null } }), writer)).toEqual(thrice({ a: { a: 7 } }));
});

test('a store that cannot be copied is changed through ** and struct', () => {
  class Folder {
    #name = 'folder';
    size = 1;
    constructor(...kids) {
      this.kids = kids;
    }
    get name() {
      return this.#name;
    }
  }
  const inner = new Folder(new Folder());
  const root = makeAutoObservable(new Folder(inner));
  const kept = (kids) => kids.filter((kid) => kid instanceof Folder && kid.name && kid.size === 2);
  runInAction(() =>
    mutate(root, [
      set('**.size', 2),
      modify('**.kids', kept),
      set(compose(struct({ first: 'kids[0]' }), 'first.size'), 3),
    ]),
  );
  expect([root.kids[0] === inner, root.size, inner.size, inner.kids[0].size]).toEqual([
    true,
    2,
    3,
    2,
  ]);
});

test('a default that is not stored moves, and the data gets a copy of it in place', () => {
  const fallback = { tags: [] };
  const writer = move(compose('a', withDefault(fallback)), 'b');
  const results = everyWay(() => ({}), writer);
  expect(results).toEqual(thrice({ b: { tags: [] } }));
  mutate(results[2], insert('b.tags[+]', 1));
  expect(fallback).toEqual({ tags: [] });

  const fromList = move(compose('[1]', withDefault('x')), '[0]');
  expect(everyWay(() => ['a'], fromList)).toEqual(thrice(['x', 'a']));
});

test('absent is never stored', () => {
  const make = () => ({ list: [1], map: new Map([['a', 1]]), tags: new Set([1]) });
  for (const writer of [
    insert('list[0]', absent),
    insertAll('list[+]', [absent]),
    set('list[3]', absent),
    set('tags[+]', absent),
    assign('map', { b: absent }),
    upsert('new.key', () => absent),
  ]) {
    expect(everyWay(make, writer)).toEqual(thrice(make()));
  }
  expect(everyWay(() => [1], insertAll('[0]', [2, absent, 3]))).toEqual(thrice([2, 3, 1]));
  expect(codeOf(() => rename({ a: 1 }, 'a', absent))).toBe('unsupported');
});

test.each([
  ['set', (at) => set(at, 1)],
  ['modify', (at) => modify(at, () => 1)],
  ['upsert', (at) => upsert(at, () => 1)],
  ['remove', (at) => remove(at)],
  ['assign', (at) => assign(at, { n: 1 })],
  ['assign of no fields', (at) => assign(at, {})],
  ['insert', (at) => insert(compose(at, '[0]'), 1)],
  ['insertAll of no values', (at) => insertAll(compose(at, '[0]'), [])],
  ['rename', (at) => rename(at, 'z')],
  ['move from', (at) => move(at, 'z')],
  ['move to', (at) => move('rows[0]', at)],
  ['move of nothing', (at) => move('none', at)],
  ['moveOnto', (at) => moveOnto('rows[0]', at)],
  ['swap', (at) => swap('rows[0]', at)],
])('%s throws at a missing !, alone, in a batch and in place', (_, writerAt) => {
  const make = () => ({ rows: [{ id: 1 }, null] });
  for (const at of [
    'rows[5]!.x',
    'rows[1]!.x',
    ['rows', must(5), 'x'],
    'rows[id=9]!.x',
    'rows[5]!',
  ]) {
    const writer = writerAt(at);
    const data = make();
    const runs = [() => writer(data), () => batch(data, [writer]), () => mutate(data, writer)];
    expect([runs.map(codeOf), data]).toEqual([thrice('missing'), make()]);
  }
});
