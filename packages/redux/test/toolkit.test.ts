import { runInNewContext } from 'node:vm';
import { createOperations, mutate, remove, set } from '@pathlens/core';
import { operations } from '@pathlens/immutable';
import {
  combineSlices,
  configureStore,
  createAsyncThunk,
  createEntityAdapter,
  createReducer,
  createSlice,
} from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { Map as IMap, Set as ISet, is, List } from 'immutable';
import * as redux5 from 'redux';
import * as redux4 from 'redux4';
import * as redux500 from 'redux500';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { createPathSlice, selectAt, watch } from '../src';
import { failure, setUp } from './fixtures';

test('combineSlices mounts and injects path slices', () => {
  const a = createPathSlice({ name: 'a', initialState: { n: 1 } });
  const b = createPathSlice({ name: 'b', reducerPath: 'at', initialState: () => ({ n: 2 }) });
  const [c, d] = ['c', 'd'].map((name) => createPathSlice({ name, initialState: () => [name] }));
  const root = combineSlices(a, b);
  const store = configureStore({ reducer: root });
  root.inject(c);
  const injected = d.injectInto(root, { reducerPath: 'late' });
  expect(injected.selectSlice(store.getState())).toBe(injected.selectSlice(store.getState()));
  expect(injected.selectSlice(store.getState())).toEqual(['d']);

  for (const action of [b.actions.increment('n'), injected.actions.append('', 'e')])
    store.dispatch(action);
  expect(store.getState()).toEqual({ a: { n: 1 }, at: { n: 3 }, c: ['c'], late: ['d', 'e'] });
  store.dispatch(b.actions.reset());
  expect([b.name, b.selectSlice(store.getState()), b.getInitialState()]).toEqual([
    'b',
    { n: 2 },
    { n: 2 },
  ]);
});

test("Toolkit's own options are refused, and createReducer takes a thunk's actions", async () => {
  const initialState = { user: '', n: 0 };
  for (const option of ['reducers', 'extraReducers']) {
    const { message } = failure('unsupported', () => setUp(initialState, { [option]: {} }));
    expect(message).toContain('reducer: createReducer(');
  }
  const load = createAsyncThunk('load', async () => 'Ada');
  const { reducer, actions } = createPathSlice({
    name: 'app',
    initialState,
    reducer: createReducer(initialState, (builder) => {
      builder.addCase(load.fulfilled, (draft, { payload }) => mutate(draft, set('user', payload)));
    }),
  });
  const store = configureStore({ reducer });
  store.dispatch(actions.increment('n'));
  await store.dispatch(load());
  expect(store.getState()).toEqual({ user: 'Ada', n: 1 });
});

test("undoing one of RTK Query's optimistic updates leaves the others", async () => {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({
      posts: build.query({
        queryFn: () => ({
          data: [
            { id: 1, n: 0 },
            { id: 2, n: 0 },
          ],
        }),
      }),
    }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (all) => all().concat(api.middleware),
  });
  await store.dispatch(api.endpoints.posts.initiate());
  const [first] = [1, 2].map((id) =>
    store.dispatch(
      api.util.updateQueryData('posts', undefined, (draft) =>
        mutate(draft, set(`[id=${id}].n`, 9)),
      ),
    ),
  );
  first.undo();
  expect(api.endpoints.posts.select()(store.getState()).data).toEqual([
    { id: 1, n: 0 },
    { id: 2, n: 9 },
  ]);
});

test('a wrapped reducer of the same name keeps its own insert and move', () => {
  const initialState = { at: 0 };
  const own = createSlice({
    name: 'app',
    initialState,
    reducers: { move: (_, { payload }) => ({ at: payload.path }), insert() {} },
  });
  const { run } = setUp(initialState, { reducer: own.reducer });
  expect(run(own.actions.move({ path: 5 }), own.actions.insert())).toEqual({ at: 5 });
});

test.each([{}, { pathlens: true }])(
  'a stored insert and move replay with or without a wrapped reducer: %j',
  (more) => {
    const log = [
      { type: 'app/insert', payload: { path: 'list[0]', value: 'b', ...more } },
      { type: 'app/move', payload: { path: 'list[0]', to: 'list[1]', ...more } },
    ];
    for (const reducer of [undefined, (state) => state]) {
      const { run, actions } = setUp({ list: ['a'] }, { reducer });
      expect(run(...log, actions.batch(log))).toEqual({ list: ['a', 'b', 'b'] });
      expect(actions.insert('list[0]', 'b').payload).toEqual({ path: 'list[0]', value: 'b' });
    }
  },
);

test.each([createSlice, createPathSlice])('%o freezes its initial state', (create) => {
  class Money {}
  const make = () => ({
    rows: [{ id: 1 }],
    byId: new Map([[1, { n: 1 }]]),
    tags: new Set(),
    price: new Money(),
  });
  for (const initialState of [make(), make]) {
    const state = create({ name: 'app', initialState, reducers: undefined }).getInitialState();
    const parts = [state, state.rows, state.rows[0], state.byId.get(1), state.price];
    expect(parts.map(Object.isFrozen)).toEqual([true, true, true, true, false]);
    expect(() => state.byId.set(2, {})).toThrow('frozen');
    expect(() => state.tags.add(2)).toThrow('frozen');
  }
});

test('a frozen initial state may hold a cycle, and its collections can be written', () => {
  const initialState = { byId: new Map(), tags: new Set() };
  initialState.self = initialState;
  const { actions, run } = setUp(initialState);
  const twice = [1, 2].flatMap((n) => [actions.set(['byId', n], n), actions.append('tags', n)]);
  const { byId, tags } = run(actions.batch(twice));
  expect([...byId.values(), ...tags]).toEqual([1, 2, 1, 2]);
});

test.each([createSlice, createPathSlice])('%o goes back to its own reducerPath', (create) => {
  const slice = create({ name: 'app', reducerPath: 'home', initialState: { n: 1 } });
  const root = combineSlices({ other: () => 0 });
  const again = slice.injectInto(root, { reducerPath: 'away' }).injectInto(root);
  expect(again.reducerPath).toBe('home');
  expect(Object.keys(root(undefined, { type: 'ping' }))).toEqual(['other', 'away', 'home']);
});

test('an initialState function that gives nothing is an error', () => {
  failure('syntax', createPathSlice({ name: 'app', initialState() {} }).getInitialState);
});

test("another reducer's insert and move are ignored, and an unmounted slice says so", () => {
  const slice = createPathSlice({ name: 'app', initialState: { at: 0 } });
  const state = { at: 1 };
  expect(slice.reducer(state, { type: 'app/move', payload: { from: 0, to: 1 } })).toBe(state);
  expect(slice.reducer(state, { type: 'app/insert', payload: 'x' })).toBe(state);
  failure('missing', () => slice.selectSlice({}));
});

test('a batch copies each container once', () => {
  const entered = new Set();
  const watching = createOperations([
    { is: (value) => !entered.add(value), get() {}, entries() {} },
  ]);
  const { actions, run } = setUp({ byId: { a: 0 } }, { operations: watching });
  const round = [
    actions.increment('byId.a'),
    actions.set('byId.b', 1),
    actions.append('byId.xs', 1),
    actions.batch([actions.move('byId.b', 'byId.xs[0]')]),
  ];
  expect(run(actions.batch([...round, ...round])).byId).toEqual({ a: 2, xs: [1, 1, 1, 1] });
  expect([...entered].filter((value) => 'a' in value)).toHaveLength(2);
});

test.each([
  ['a list', [], (actions, n) => actions.append('rows[0].all', n)],
  ['a list, in pairs', [], (actions, n) => actions.append('rows[id=1].all', n, -n)],
  ['a Set', new Set(), (actions, n) => actions.append('rows[id=1].all', n)],
  ['a Set, in pairs', new Set(), (actions, n) => actions.append('rows[0].all', n, -n)],
  ['an object', {}, (actions, n) => actions.merge('rows[id=1].all', { [`k${n}`]: n })],
  ['a Map', new Map(), (actions, n) => actions.merge('rows[0].all', { [`k${n}`]: n })],
])('a batch that adds to %s makes as many copies for 50 actions as for 5', (_, all, add) => {
  const copiesFor = (length) => {
    const entered = new Set();
    const watching = createOperations([
      { is: (value) => !entered.add(value), get() {}, entries() {} },
    ]);
    const { actions, run } = setUp({ rows: [{ id: 1, all }] }, { operations: watching });
    const list = Array.from({ length }, (_, n) => add(actions, n + 1));
    run(actions.batch(list));
    const isPayload = (value) => list.some(({ payload }) => payload.value === value);
    return [...entered].filter((value) => !isPayload(value)).length;
  };
  expect(copiesFor(50)).toBe(copiesFor(5));
});

test('append takes a set, and merge a map', () => {
  const { actions, run } = setUp(
    IMap({ tags: ISet(['a']), byId: IMap([[7, 'x']]), native: new Set([1]) }),
    { operations },
  );
  const state = run(
    actions.append('tags', 'a', 'b'),
    actions.append('native', 2),
    actions.merge(
      'byId',
      IMap([
        [7, 'y'],
        [8, 'z'],
      ]),
    ),
  );
  expect([
    is(state.get('tags'), ISet(['a', 'b'])),
    [...state.get('byId')],
    state.get('native'),
  ]).toEqual([
    true,
    [
      [7, 'y'],
      [8, 'z'],
    ],
    new Set([1, 2]),
  ]);
  for (const value of [List([1]), ISet([1]), new Date()])
    failure('syntax', () => run(actions.merge('byId', value)));
  failure('unsupported', () => run(actions.append('byId', 1)));
});

test.each([
  ['4.2', redux4],
  ['5.0.0', redux500],
  ['5', redux5],
])('a store of Redux %s', (_, redux) => {
  const { reducer, actions } = createPathSlice({ name: 'app', initialState: { a: {} } });
  const store = redux.legacy_createStore(redux.combineReducers({ app: reducer }));
  const heard = vi.fn();
  watch(store, 'app.a.n', heard);
  const { merge } = redux.bindActionCreators(actions, store.dispatch);
  merge('a', Object.assign(Object.create(null), { n: 1 }));
  merge('a', runInNewContext('({ m: [2] })'));
  expect([selectAt('app.a')(store.getState()), heard.mock.calls]).toEqual([
    { n: 1, m: [2] },
    [[1, undefined]],
  ]);
});

test("the built package's types compile against Redux 4", () => {
  const options = {
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.Preserve,
    paths: { redux: [`${process.cwd()}/node_modules/redux4/index.d.ts`] },
  };
  const program = ts.createProgram(['dist/index.d.ts'], options);
  expect(program.getSourceFiles().some(({ fileName }) => /redux(4|@4)/.test(fileName))).toBe(true);
  expect(
    program
      .getSemanticDiagnostics(program.getSourceFile('dist/index.d.ts'))
      .map(({ messageText }) => messageText),
  ).toEqual([]);
});

test("a path changes an entity's fields, and leaves the adapter's list of ids alone", () => {
  const books = createEntityAdapter();
  const state = books.getInitialState({}, [{ id: 'a', read: false }]);
  const read = set(state, 'entities.*.read', true);
  expect(books.getSelectors().selectAll(read)).toEqual([{ id: 'a', read: true }]);
  expect(remove(state, 'entities.a')).toEqual({ ids: ['a'], entities: {} });
});
