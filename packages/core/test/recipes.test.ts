import { expect, test } from 'vitest';
import * as core from '../src';
import { fromEntries, omit } from '../src/tree';

// The jobs that the tables of docs/recipes.md give as one call, each with data to run on.

const { batch, entries, first, firstOf, get, getOr, has, keyIgnoreCase, modifyAsync } = core;
const { move, remove, select, set, struct, transform, upsert } = core;

test('read safely, with a default', () => {
  expect(getOr({}, 'user.city', 'n/a')).toBe('n/a');
});

test.each(['x.y/z::w', 'constructor', '__proto__'])('reach the key %s', (key) => {
  expect(has({}, [key])).toBe(false);
  expect(get(set({}, [key, 'admin'], true), [key])).toEqual({ admin: true });
  expect('admin' in {} || 'admin' in Object).toBe(false);
});

test('find a node anywhere in a tree', () => {
  const tree = [{ id: 1, kids: [{ id: 5, name: 'e' }] }];
  expect(first(tree, '**[id=5]')).toEqual({ id: 5, name: 'e' });
});

test('find the key whose value matches', () => {
  const desks = { left: { user: { id: 1 } }, right: { user: { id: 2 } } };
  expect(entries(desks, '[user.id=2]')).toEqual([[['right'], desks.right]]);
});

test('list every node, with the keys of its parents', () => {
  expect(entries({ top: { mid: 1 } }, '*.**')).toEqual([
    [['top'], { mid: 1 }],
    [['top', 'mid'], 1],
  ]);
});

test('read a key in any letter case', () => {
  expect(get({ ZipCode: 10 }, keyIgnoreCase('zipcode'))).toBe(10);
});

test('fall back to another language, then to the key', () => {
  const texts = { fr: { hi: 'Salut' }, en: { hi: 'Hi', bye: 'Bye' } };
  const translate = (key) => getOr(texts, firstOf(['fr', key], ['en', key]), key);
  expect(['hi', 'bye', 'later'].map(translate)).toEqual(['Salut', 'Bye', 'later']);
});

test('pick from several branches, under new names', () => {
  const data = { a: { teams: [1] }, b: { people: [2] } };
  expect(get(data, struct({ t: 'a.teams', p: 'b.people' }))).toEqual({ t: [1], p: [2] });
});

test('name a place with a function', () => {
  const port = select((s) => s.ship.port);
  expect(set({ ship: { port: 'Riga' } }, port, 'Oslo')).toEqual({ ship: { port: 'Oslo' } });
});

test('set only if the parent exists', () => {
  const car = {};
  expect(set(car, 'seat?.row', 2)).toBe(car);
});

test('match on two fields', () => {
  const cells = [1, 2].map((y) => ({ x: 1, y, hit: false }));
  expect(set(cells, '[x=1 && y=2].hit', true).map(({ hit }) => hit)).toEqual([false, true]);
});

test('append to a list that may not exist', () => {
  expect(set({}, 'tags[+]', 'red')).toEqual({ tags: ['red'] });
});

test('archive what is done', () => {
  const [done, open] = [{ done: true }, { done: false }];
  const state = { todos: [done, open], archive: [] };
  expect(move(state, 'todos[done=true]', 'archive[+]')).toEqual({ todos: [open], archive: [done] });
});

test('reset one branch', () => {
  const [initial, state, path] = [{ lives: 5, level: 1 }, { lives: 1, level: 9 }, 'lives'];
  expect(set(state, path, get(initial, path))).toEqual({ lives: 5, level: 9 });
});

test('count a word in a trie', () => {
  const count = (word) => upsert([...word, 'count'], (n) => Number(n ?? 0) + 1);
  expect(batch({}, ['hi', 'ho', 'hi'].map(count))).toEqual({
    h: { i: { count: 2 }, o: { count: 1 } },
  });
});

test('enrich nested items asynchronously', async () => {
  const load = async (block) => ({ ...block, ok: true });
  const pages = await modifyAsync([{ blocks: [{}] }], '[*].blocks[*]', load);
  expect(pages).toEqual([{ blocks: [{ ok: true }] }]);
});

test('revive instances after JSON.parse', () => {
  const saved = { dates: [new Date(0)] };
  const parsed = JSON.parse(JSON.stringify(saved));
  expect(transform(parsed, 'dates[*]', (text) => new Date(text))).toEqual(saved);
});

test('remove a value from a list', () => {
  expect(remove(['red', 'blue'], '[@="red"]')).toEqual(['blue']);
});

test('delete keys by prefix', () => {
  expect(remove({ tmp_a: 1, tmp_b: 2, id: 3 }, 'tmp_*')).toEqual({ id: 3 });
});

test('drop empty strings under one branch', () => {
  const form = { options: { a: '', b: 'x' }, note: '' };
  expect(remove(form, 'options.**[@=""]')).toEqual({ options: { b: 'x' }, note: '' });
});

test('delete the paths that a config lists', () => {
  expect(omit({ p: { x: 1, y: 2 }, q: { z: 3 } }, ['p.x', 'q.z'])).toEqual({ p: { y: 2 }, q: {} });
});

test('nest flat fields by paths of your choice', () => {
  const row = { carColor: 'red' };
  expect(fromEntries([['car.color', row.carColor]])).toEqual({ car: { color: 'red' } });
});
