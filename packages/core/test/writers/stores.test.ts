import { enableMapSet, enablePatches, produce, produceWithPatches } from 'immer';
import { configure, makeAutoObservable, observable, spy, toJS } from 'mobx';
import mongoose from 'mongoose';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { describe, expect, test } from 'vitest';
import { reactive, toRaw, watchSyncEffect } from 'vue';
import { batch, insert, modify, move, mutate, remove, set, upsert } from '../../src';
import { frozen } from '../expectations';

enableMapSet();
enablePatches();
configure({ enforceActions: 'never' });

const make = () => ({
  user: { name: 'Ada', age: 36 },
  todos: [
    { id: 1, done: true },
    { id: 2, done: false },
    { id: 3, done: true },
  ],
  hits: new Map([['home', 1]]),
  tags: new Set(['a']),
});

const writers = [
  set('user.name', 'Bo'),
  set('user.address.city', 'Riga'),
  remove('user.age'),
  modify('todos[id=2].done', (done) => !done),
  insert('todos[1]', { id: 4, done: false }),
  move('todos[id=3]', 'todos[0]'),
  move('todos[id=1]', 'archive[+]'),
  upsert('hits.help', (n = 0) => n + 1),
  remove('hits.home'),
  set('tags[+]', 'b'),
  modify('tags[@=a]', (tag) => tag.toUpperCase()),
];
const idle = [
  set('user.name', 'Ada'),
  modify('**', (x) => x),
  remove('todos[id=9]'),
  set('tags[+]', 'a'),
  move('todos[0]', 'todos[0]'),
];
const expected = batch(frozen(make()), writers);

describe('Immer', () => {
  const patchesOf = (writer) =>
    produceWithPatches(frozen(make()), (draft) => mutate(draft, writer))[1].map(
      ({ op, path }) => `${op} ${path.join('.')}`,
    );

  test('a draft gives what batch does, and no change gives the base', () => {
    const base = frozen(make());
    expect(produce(base, (draft) => mutate(draft, writers))).toStrictEqual(expected);
    expect(produce(base, (draft) => mutate(draft, idle))).toBe(base);
  });

  test.each([
    [set('todos[*].done', true), ['replace todos.1.done']],
    [set('user.address.city', 'Riga'), ['add user.address']],
    [remove('user.age'), ['remove user.age']],
    [remove('todos[-1]'), ['remove todos.2']],
    [insert('todos[+]', {}), ['add todos.3']],
    [set('hits.home', 2), ['replace hits.home']],
    [set('tags[+]', 'b'), ['add tags.1']],
  ])('its patches name only what changed (%#)', (writer, patches) => {
    expect(patchesOf(writer)).toEqual(patches);
  });
});

test('Vue runs the effects of what changed, and no others', () => {
  const state = reactive(make());
  const runs = { name: 0, first: 0, hits: 0 };
  watchSyncEffect(() => [state.user.name, runs.name++]);
  watchSyncEffect(() => [state.todos[0].id, runs.first++]);
  watchSyncEffect(() => [state.hits.get('home'), runs.hits++]);
  mutate(state, idle);
  mutate(state, [set('user.age', 37), set('todos[*].done', true), set('hits.home', 2)]);
  expect(runs).toEqual({ name: 1, first: 1, hits: 2 });

  const other = reactive(make());
  mutate(other, writers);
  expect(toRaw(other)).toEqual(expected);
});

test('MobX hears each change once, and a list changes by splice', () => {
  const state = observable(make());
  const heard = [];
  const stop = spy(
    ({ type, name, index }) => type !== 'report-end' && heard.push(`${type} ${name ?? index}`),
  );
  mutate(state, idle);
  mutate(state, [
    set('user.name', 'Bo'),
    insert('todos[1]', 0),
    remove('todos[0]'),
    set('hits.home', 2),
  ]);
  stop();
  expect(heard).toEqual(['update name', 'splice 1', 'splice 0', 'update home']);

  const store = makeAutoObservable(Object.assign(new (class Store {})(), make()));
  mutate(store, writers);
  expect(toJS(observable({ ...store }))).toEqual(expected);
});

test('valtio sees each change, also in its Map and Set', () => {
  const state = proxy({ ...make(), hits: proxyMap([['home', 1]]), tags: proxySet(['a']) });
  let heard = 0;
  subscribe(state, () => heard++, true);
  mutate(state, idle);
  expect(heard).toBe(0);
  mutate(state, writers);
  const { hits, tags, ...rest } = snapshot(state);
  expect({ ...rest, hits: new Map(hits), tags: new Set(tags) }).toEqual(expected);
});

test('a Mongoose document, which cannot be copied, records the change', () => {
  const User = mongoose.model('User', new mongoose.Schema({ password: String, tags: [String] }));
  const user = User.hydrate({ password: 'secret', tags: ['b'] });
  mutate(user, [set('password', '***'), insert('tags[0]', 'a')]);
  expect(user.toJSON()).toMatchObject({ password: '***', tags: ['a', 'b'] });
  expect(user.modifiedPaths()).toEqual(['password', 'tags']);
});
