import {
  getter,
  must,
  optic,
  quote,
  set,
  type Target,
  unchecked,
  type ValidWrite,
  when,
} from '@pathlens/core';
import { operations } from '@pathlens/immutable';
import { configureStore, createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { Map as ImmutableMap, type List, type RecordOf } from 'immutable';
import { useSelector } from 'react-redux';
import { type Action, legacy_createStore as createStore, type Reducer } from 'redux';
import { expectTypeOf, test } from 'vitest';
import { combineReducersAt, createPathSlice, reducerAt, selectAt, watch } from '../src';
import { initialState, type State, type Todo } from './state';

const { reducer, actions } = createPathSlice({ name: 'app', initialState });
const store = configureStore({ reducer: { app: reducer } });
type Root = ReturnType<typeof store.getState>;

declare const id: string;
declare const index: number;
declare const count: (state: number | undefined, action: Action) => number;
declare const label: Reducer<string>;
declare const todo: (state: Todo, action: Action) => Todo;
type Like = { type: 'like'; id: string };

test('the state and the action types are inferred', () => {
  expectTypeOf<Root>().toEqualTypeOf<{ app: State }>();
  expectTypeOf(actions.set.type).toEqualTypeOf<'app/set'>();
  expectTypeOf(store.dispatch(actions.toggle('settings.dark')).type).toEqualTypeOf<'app/toggle'>();
  const action: unknown = {};
  if (actions.increment.match(action)) expectTypeOf(action.payload.value).toEqualTypeOf<number>();
  createSlice({
    name: 'log',
    initialState: 0,
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(actions.increment, (total, { payload }) => total + payload.value)
        .addMatcher(actions.append.match, (total, { payload }) => total + payload.value.length),
  });
});

test('set, remove and reset check paths and values', () => {
  actions.set('settings.mode', 'b');
  actions.set('user.nick', undefined);
  actions.set(['counts', id], 1);
  actions.set(['todos', must(index), 'done'], true);
  actions.set(`todos[id=${quote(id)}].title`, 'x');
  actions.set(unchecked(id), 'anything');
  actions.remove('todos[done=true]');
  actions.reset();
  actions.reset('user.name');
  // @ts-expect-error
  actions.set('user.nmae', 'x');
  // @ts-expect-error
  actions.set('settings.mode', 'c');
  // @ts-expect-error
  actions.set('user.name', undefined);
  // @ts-expect-error
  actions.set(`todos[id=${id}].title`, 'x');
  // @ts-expect-error
  actions.set(optic<State>().at('user.name'), 'x');
  // @ts-expect-error
  actions.remove(['counts', Symbol.iterator]);
  // @ts-expect-error
  actions.remove('todoz');
  // @ts-expect-error
  actions.reset('user.nmae');
});

test('toggle, increment, append and merge take only paths that suit them', () => {
  actions.toggle('todos[*].done');
  actions.toggle(`todos[id=${quote(id)}].done`);
  actions.toggle(['todos', must(index), 'done']);
  actions.toggle(unchecked(id));
  actions.increment('todos[0]!.likes', 2);
  actions.increment(['counts', id]);
  actions.increment(unchecked(id));
  actions.append('todos', { id: 'c', title: '', done: false });
  actions.append('todos[0]?.tags', 'a', 'b');
  actions.append(unchecked(id), 1, 'a');
  actions.merge('settings', { mode: 'b' });
  actions.merge('user.address[?]', { city: 'Oslo' });
  actions.merge('counts', { [id]: 1 });
  actions.merge('', { counts: {} });
  actions.merge(unchecked(id), { any: 1 });
  // @ts-expect-error
  actions.toggle('user.name');
  // @ts-expect-error
  actions.toggle('settings.drak');
  // @ts-expect-error
  actions.toggle(['settings', 'size']);
  // @ts-expect-error
  actions.increment('settings.dark');
  // @ts-expect-error
  actions.increment('settings.level');
  // @ts-expect-error
  actions.append('user', 1);
  // @ts-expect-error
  actions.append('user.name', 'a');
  // @ts-expect-error
  actions.append('todos[0]?.tags', 1);
  // @ts-expect-error
  actions.merge('settings', { drak: true });
  // @ts-expect-error
  actions.merge('settings', { size: '1' });
  // @ts-expect-error
  actions.merge('counts', { home: undefined });
  // @ts-expect-error
  actions.merge('todos', {});
  // @ts-expect-error
  actions.merge('user.name', {});
});

test('paths may be generic, or known only at run time', () => {
  const clear = <const P extends string>(path: ValidWrite<State, P, 'remove'>) =>
    actions.remove<P>(path);
  clear('user.nick');
  // @ts-expect-error
  clear('user.nikc');
  actions.toggle(unchecked(id.split('/')));
  // @ts-expect-error
  actions.remove(['counts', id as string | undefined]);
  const target = id as Target;
  expectTypeOf(selectAt(target)(initialState)).toBeUnknown();
  watch(store, target, (value) => expectTypeOf(value).toBeUnknown());
});

test('a wrapped reducer must handle the same state', () => {
  const own = createSlice({
    name: 'own',
    initialState,
    reducers: {
      rename: (state, { payload }: PayloadAction<string>) => set(state, 'user.name', payload),
    },
  });
  const slice = createPathSlice({ name: 'app', initialState, reducer: own.reducer });
  expectTypeOf(slice.reducer).toEqualTypeOf<Reducer<State>>();
  slice.actions.batch([own.actions.rename('x'), slice.actions.reset(), { type: 'x', more: 1 }]);
  createPathSlice({ name: 'app', initialState, reducer: (state: State, _: Like) => state });
  createPathSlice<State>({ name: 'app', initialState }).actions.set('user.name', 'x');
  // @ts-expect-error
  createPathSlice({ name: 'app', initialState, reducer: count });
});

test('actions are typed through Immutable collections', () => {
  const state = ImmutableMap({
    rows: undefined as unknown as List<RecordOf<{ on: boolean }>>,
    hits: ImmutableMap<string, number>(),
    names: undefined as unknown as List<string>,
  });
  const slice = createPathSlice({ name: 'app', initialState: state, operations });
  slice.actions.toggle('rows[0]!.on');
  slice.actions.merge('rows[*]', { on: true });
  slice.actions.merge('hits', { home: 1 });
  slice.actions.increment('hits.home');
  slice.actions.append('names', 'a');
  // @ts-expect-error
  slice.actions.append('names', 1);
  // @ts-expect-error
  slice.actions.merge('names', {});
  // @ts-expect-error
  slice.actions.merge('rows[0]', { off: true });
  expectTypeOf(selectAt('rows[*].on', { operations })(state)).toEqualTypeOf<boolean[]>();
  const rows = combineReducersAt({ 'hits.home': count }, { operations, initialState: state });
  expectTypeOf(createStore(rows).getState()).toEqualTypeOf<typeof state>();
  createStore(combineReducersAt({ 'hits.home': count }, { operations }), ImmutableMap());
});

test('selectAt with no state type checks when it is applied', () => {
  expectTypeOf(selectAt('user.name')(initialState)).toEqualTypeOf<string>();
  expectTypeOf(selectAt('todos[0]')(initialState)).toEqualTypeOf<Todo | undefined>();
  expectTypeOf(selectAt('todos[*].id')(initialState)).toEqualTypeOf<string[]>();
  expectTypeOf(selectAt(['counts', id])(initialState)).toEqualTypeOf<number | undefined>();
  expectTypeOf(selectAt(id)(initialState)).toEqualTypeOf<unknown>();
  // @ts-expect-error
  selectAt('user.nmae')(initialState);
  // @ts-expect-error
  selectAt('user..name');
});

test('selectAt takes its types from an optic', () => {
  const root = optic<State>();
  expectTypeOf(selectAt(root.at('user.name'))).toEqualTypeOf<(state: State) => string>();
  expectTypeOf(selectAt(root.at('todos[0]'))).returns.toEqualTypeOf<Todo | undefined>();
  const done = root.at('todos[*]').compose(when((each) => each.done));
  expectTypeOf(selectAt(done)).returns.toEqualTypeOf<Todo[]>();
  const size = root.compose(getter((state) => state.todos.length));
  expectTypeOf(selectAt(size)).returns.toEqualTypeOf<number>();
  expectTypeOf(
    createSelector([selectAt(done)], (list) => list[0])(initialState),
  ).toEqualTypeOf<Todo>();
});

test('selectAt takes the state type from where it stands', () => {
  const name: (state: State) => string = selectAt('user.name');
  expectTypeOf(name).returns.toBeString();
  // @ts-expect-error
  const _typo: (state: State) => string = selectAt('user.nmae');
  // @ts-expect-error
  const _wrong: (state: State) => number = selectAt('user.name');
});

test('selectAt in useSelector', () => {
  const useAppSelector = useSelector.withTypes<Root>();
  const name = useAppSelector(selectAt('app.user.name'));
  expectTypeOf(name).toEqualTypeOf<string>();
  const matches = useAppSelector(selectAt(`app.todos[id=${quote(id)}]`));
  expectTypeOf(matches).toEqualTypeOf<Todo[]>();
  const selectIds = selectAt('app.todos[*].id');
  const ids = useAppSelector(selectIds);
  expectTypeOf(ids).toEqualTypeOf<string[]>();
  const dark = useSelector(selectAt(optic<Root>().at('app.settings.dark')));
  expectTypeOf(dark).toEqualTypeOf<boolean>();
  // @ts-expect-error
  useAppSelector(selectAt('app.user.nmae'));
  const selectTypo = selectAt('app.user.nmae');
  // @ts-expect-error
  useAppSelector(selectTypo);
});

test('watch types its listener', () => {
  watch(store, 'app.user.nick', (value, previous) => {
    expectTypeOf(value).toEqualTypeOf<string | undefined>();
    expectTypeOf(previous).toEqualTypeOf<string | undefined>();
  });
  watch(store, 'app.todos[*].done', (value) => expectTypeOf(value).toEqualTypeOf<boolean[]>());
  watch(store, optic<Root>().at('app.user.name'), (value) =>
    expectTypeOf(value).toEqualTypeOf<string>(),
  );
  // @ts-expect-error
  watch(store, 'app.user.nmae', () => {});
});

test('reducerAt with a state type', () => {
  const size = reducerAt('settings.size', count, { initialState });
  expectTypeOf(configureStore({ reducer: { size } }).getState()).toEqualTypeOf<{ size: State }>();
  const inline = configureStore({ reducer: reducerAt('todos[*]', todo, { initialState }) });
  expectTypeOf(inline.getState()).toEqualTypeOf<State>();
  const byOptic = reducerAt(optic<State>().at('user.name'), label);
  expectTypeOf(createStore(byOptic).getState()).toEqualTypeOf<State>();
  const _annotated: Reducer<State> = reducerAt('todos[*].likes', count);
  const _callback: Reducer<State> = reducerAt('settings.size', (n) => n + 1);
  const liked = reducerAt((like: Like) => `todos[id=${quote(like.id)}].likes`, count, {
    initialState,
  });
  expectTypeOf(configureStore({ reducer: liked }).getState()).toEqualTypeOf<State>();
  const _keys: Reducer<State> = reducerAt((like: Like) => ['counts', like.id], count);
  const _maybe: Reducer<State> = reducerAt(
    (action) => (typeof action.id === 'string' ? ['counts', action.id] : undefined),
    count,
  );
  reducerAt(({ id }) => (typeof id === 'string' ? ['counts', id] : null), count, { initialState });
  reducerAt(
    ({ type }) => ['counts', type],
    (n) => n + 1,
    { initialState },
  );
  // @ts-expect-error
  reducerAt(({ type }) => ['counts', type], label, { initialState });
  // @ts-expect-error
  reducerAt(({ type }) => ['cuonts', type], count, { initialState });
  createPathSlice({ name: 'app', initialState, reducer: reducerAt('settings.size', count) });
  // @ts-expect-error
  const _typo: Reducer<State> = reducerAt('settings.szie', count);
  // @ts-expect-error
  const _unsuited: Reducer<State> = reducerAt('user.name', count);
  // @ts-expect-error
  reducerAt('settings.szie', count, { initialState });
  // @ts-expect-error
  reducerAt((like: Like) => ['cuonts', like.id], count, { initialState });
  // @ts-expect-error
  reducerAt((like: Like) => ['counts', like.id], label, { initialState });
  reducerAt((like: Like) => optic<State>().at(['counts', like.id]), count);
  // @ts-expect-error
  reducerAt((like: Like) => `cuonts[${quote(like.id)}]`, count, { initialState });
  // @ts-expect-error
  reducerAt(optic<State>().compose(getter(() => 1)), count);
});

test('reducerAt with no state type checks when it is applied', () => {
  const size = reducerAt('settings.size', count);
  expectTypeOf(size(initialState, { type: 'add' })).toEqualTypeOf<State>();
  const later: Reducer<State> = size;
  expectTypeOf(later).returns.toEqualTypeOf<State>();
  const typo = reducerAt('settings.szie', count);
  // @ts-expect-error
  const _typo: Reducer<State> = typo;
  const liked = reducerAt((like: Like) => ['counts', like.id], count);
  expectTypeOf(liked(initialState, { type: 'like', id })).toEqualTypeOf<State>();
  const made = configureStore({ reducer: size, preloadedState: initialState });
  expectTypeOf(made.getState().settings.size).toEqualTypeOf<number>();
  const inline = createStore(reducerAt('settings.size', count), initialState);
  expectTypeOf(inline.getState().settings.size).toEqualTypeOf<number>();
  const bare = configureStore({ reducer: reducerAt('ui.clicks', count) });
  expectTypeOf(bare.getState()).toEqualTypeOf<{ ui: { clicks: number } }>();
  // @ts-expect-error
  reducerAt('settings.szie', count)(initialState, { type: 'add' });
  // @ts-expect-error
  reducerAt('user.name', count)(initialState, { type: 'add' });
});

test('combineReducersAt builds the state type from its paths', () => {
  const root = combineReducersAt({ 'ui.clicks': count, 'ui["a.b"]': label, app: reducer });
  type Built = { ui: { clicks: number; 'a.b': string }; app: State };
  expectTypeOf(configureStore({ reducer: root }).getState()).toEqualTypeOf<Built>();
  createStore(root, { ui: { clicks: 3 } }).dispatch(actions.reset());
  const inline = configureStore({ reducer: combineReducersAt({ 'ui.clicks': count }) });
  expectTypeOf(inline.getState()).toEqualTypeOf<{ ui: { clicks: number } }>();
  const nested = configureStore({ reducer: { a: combineReducersAt({ 'b[0].c': count }) } });
  expectTypeOf(nested.getState().a.b[0].c).toEqualTypeOf<number>();
  // @ts-expect-error
  createStore(root, { ui: { clicks: '3' } });
});

test('combineReducersAt checks its paths against a state type', () => {
  const root = combineReducersAt({ 'settings.size': count, 'user.name': label }, { initialState });
  expectTypeOf(createStore(root).getState()).toEqualTypeOf<State>();
  const _annotated: Reducer<State> = combineReducersAt({ 'settings.size': count });
  // @ts-expect-error
  combineReducersAt({ 'settings.szie': count }, { initialState });
  // @ts-expect-error
  combineReducersAt({ 'user.name': count }, { initialState });
  // @ts-expect-error
  const _typo: Reducer<State> = combineReducersAt({ 'settings.szie': count });
});

test('increment takes a branded number', () => {
  const initialState = { price: 0 as number & { unit: 'cents' } };
  const action = createPathSlice({ name: 'till', initialState }).actions.increment('price', 5);
  expectTypeOf(action.payload.value).toEqualTypeOf<number>();
});
