import { maybe, must, optic } from '@pathlens/core';
import { configureStore, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createPathSlice } from '../src';
import { failure, setUp } from './fixtures';
import { initialState } from './state';

afterEach(() => vi.restoreAllMocks());

const other = createPathSlice({ name: 'other', initialState: { n: 0 } });

const counterSlice = (name) =>
  createSlice({
    name,
    initialState: { n: 0 },
    reducers: {
      increment(state) {
        state.n += 10;
      },
      idle() {},
    },
  });

test('creators have a type and match', () => {
  const { actions } = setUp({});
  for (const [verb, creator] of Object.entries(actions)) {
    expect([creator.type, `${creator}`]).toEqual([`app/${verb}`, `app/${verb}`]);
    expect(creator.match({ type: `app/${verb}` })).toBe(true);
    expect(
      [other.actions[verb].type, null, { type: `other/${verb}` }, creator].some(creator.match),
    ).toBe(false);
  }
  expect(isAnyOf(actions.set, actions.toggle)(actions.toggle('a'))).toBe(true);
});

test('two slices do not hear each other, even when one name starts the other', () => {
  const [a, b] = ['a', 'a/b'].map((name) => createPathSlice({ name, initialState: { n: 0 } }));
  const store = configureStore({ reducer: { a: a.reducer, b: b.reducer } });
  store.dispatch(a.actions.increment('n'));
  store.dispatch(b.actions.increment('n', 5));
  expect(store.getState()).toEqual({ a: { n: 1 }, b: { n: 5 } });
});

test.each(['ping', 'set', 'app/ping', 'app/constructor', 'app/'])('%s is unrelated', (type) => {
  expect(setUp(initialState).run({ type })).toBe(initialState);
});

test("configureStore's checks stay quiet, and do speak up for a Date", () => {
  // The checks also warn when they run slowly, which says nothing about the actions.
  vi.spyOn(Date, 'now').mockReturnValue(0);
  const spies = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')];
  for (const spy of spies) spy.mockImplementation(() => {});
  const { reducer, actions } = createPathSlice({ name: 'app', initialState });
  const store = configureStore({ reducer });
  const all = [
    actions.set('user.nick', undefined),
    actions.merge(['settings'], { size: Number.NaN }),
    actions.append('todos', { id: 'c', title: '', done: false }),
    actions.increment('counts.home'),
    actions.toggle('todos[*].done'),
    actions.toggle(['todos', must(0), 'done']),
    actions.set(['todos', maybe(9), 'title'], 'none'),
    actions.insert('todos[0]', { id: 'd', title: '', done: false }),
    actions.move(['todos', must(0)], ['todos', must(1)]),
    actions.remove('todos[0]'),
    actions.reset(),
  ];
  for (const action of [...all, actions.batch(all)]) store.dispatch(action);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  store.dispatch({ type: 'ping', payload: new Date() });
  expect(spies[0]).toHaveBeenCalledOnce();
});

test.each([
  ['set', undefined],
  ['set', null],
  ['set', 'user.name'],
  ['set', { value: 1 }],
  ['set', { path: 'user.name' }],
  ['set', { path: 7, value: 1 }],
  ['set', { path: 'user..name', value: 1 }],
  ['set', { path: optic().at('user'), value: 1 }],
  ['set', { path: [{}], value: 1 }],
  ['set', { path: 'a', value: 1, restore: 'NaN' }],
  ['set', { path: 'a', value: null, restore: 'constructor' }],
  ['set', { path: 'a', value: {}, restore: { x: 'NaN' } }],
  ['remove', {}],
  ['reset', {}],
  ['toggle', { path: null }],
  ['merge', { path: 'user', value: [] }],
  ['merge', { path: 'user', value: null }],
  ['append', { path: 'todos', value: 'ab' }],
  ['increment', { path: 'counts.home' }],
  ['batch', {}],
  ['batch', { actions: [null] }],
  ['batch', { actions: [{ type: 'app/set' }] }],
])('a malformed %s changes nothing: %j', (verb, payload) => {
  const { store, actions, run } = setUp(initialState);
  failure('syntax', () => run({ type: `app/${verb}`, payload }));
  expect(store.getState()).toBe(initialState);
  expect(run(actions.increment('counts.home')).counts.home).toBe(2);
});

test.each([
  undefined,
  { initialState: {} },
  { name: '', initialState: {} },
  { name: 'a' },
  { name: 'a', initialState: {}, reducer: {} },
  { name: 'a', initialState: {}, operations: [] },
])('bad options are refused: %j', (options) => {
  failure('syntax', () => createPathSlice(options));
});

describe('a wrapped reducer', () => {
  test('keeps handling its own actions', () => {
    const own = counterSlice('own');
    const { actions, run } = setUp({ n: 1 }, { reducer: own.reducer });
    expect(run(own.actions.increment(), actions.increment('n'))).toEqual({ n: 12 });
    expect(run(actions.reset())).toEqual({ n: 1 });
    failure('syntax', () => run({ type: 'app/set' }));
  });

  test('may share the name of the slice', () => {
    const own = counterSlice('app');
    const { actions, run } = setUp({ n: 0 }, { reducer: own.reducer });
    expect(run(own.actions.increment(), actions.increment('n'))).toEqual({ n: 11 });
  });
});

describe('batch', () => {
  test('runs in order, nests, and notifies once', () => {
    const { store, actions, run } = setUp({ n: 0 });
    const listener = vi.fn();
    store.subscribe(listener);
    const inner = actions.batch([actions.increment('n'), actions.append('log', 'x')]);
    expect(run(actions.batch([actions.set('n', 5), inner, inner]))).toEqual({
      n: 7,
      log: ['x', 'x'],
    });
    expect(listener).toHaveBeenCalledOnce();
  });

  test('is all or nothing', () => {
    const { store, actions, run } = setUp(initialState);
    const listener = vi.fn();
    store.subscribe(listener);
    const failing = actions.batch([actions.remove('todos'), actions.set('user.name.first', 'A')]);
    failure('not-a-container', () => run(failing));
    expect(store.getState()).toBe(initialState);
    expect(listener).not.toHaveBeenCalled();
  });

  test("passes the wrapped reducer's actions on, no-ops too", () => {
    const own = counterSlice('own');
    const { actions, run } = setUp({ n: 0 }, { reducer: own.reducer });
    const list = [actions.set('n', 1), own.actions.increment(), own.actions.idle()];
    expect(run(actions.batch(list))).toEqual({ n: 11 });
  });

  test.each([undefined, counterSlice('own').reducer])(
    "refuses another slice's action",
    (reducer) => {
      const { actions, run } = setUp({ n: 0 }, { reducer });
      const mixed = actions.batch([actions.increment('n'), other.actions.increment('n')]);
      expect(failure('unsupported', () => run(mixed)).message).toContain('other/increment');
      expect(run()).toEqual({ n: 0 });
    },
  );

  test('refuses what no reducer of the slice could handle', () => {
    const { actions, run } = setUp({});
    failure('unsupported', () => run(actions.batch([{ type: 'ping' }])));
    failure('syntax', () => actions.batch([() => {}]));
    failure('syntax', () => actions.batch(actions.reset()));
    let deep = actions.reset();
    for (let level = 0; level < 1001; level++) deep = actions.batch([deep]);
    failure('limit', () => run(deep));
  });
});
