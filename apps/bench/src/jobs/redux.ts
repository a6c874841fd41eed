import { must, unchecked } from '@pathlens/core';
import { combineReducersAt, createPathSlice, reducerAt, selectAt, watch } from '@pathlens/redux';
import { createSelector, createSlice, type Draft, lruMemoize } from '@reduxjs/toolkit';
import {
  type Action,
  combineReducers,
  legacy_createStore as createStore,
  type Reducer,
  type Store,
  type UnknownAction,
} from 'redux';
import { type Row, rowOf, type Table, tableOf } from '../data/rows';
import { branching, type Case, SHAPES } from '../data/shapes';
import { type Contender, type Job, job } from '../job';
import { handAssign } from '../peers/by-hand';

type Recipe<S> = (draft: Draft<S>, action: UnknownAction) => void;

/** Dispatches to a bare store, so that middleware does not blur the difference. */
function dispatching<S>(reducer: Reducer<S>, creators: ((value: number) => Action)[]): () => S {
  const store = createStore(reducer);
  let value = 0;
  return () => {
    value--;
    for (const create of creators) store.dispatch(create(value));
    return store.getState();
  };
}

/** A Toolkit slice with one action, run on the same state each time. */
const byToolkit =
  (recipe: (draft: Draft<Table>, size: number) => void): Contender<Table> =>
  (initialState, size) => {
    const go: Recipe<Table> = (draft) => void recipe(draft, size);
    const { reducer, actions } = createSlice({ name: 'app', initialState, reducers: { go } });
    return () => reducer(initialState, actions.go(undefined as never));
  };

const sliceOf = (initialState: Table) => createPathSlice({ name: 'app', initialState });

const byPathSlice =
  (
    create: (actions: ReturnType<typeof sliceOf>['actions'], size: number) => Action,
  ): Contender<Table> =>
  (initialState, size) => {
    const { reducer, actions } = sliceOf(initialState);
    return () => reducer(initialState, create(actions, size));
  };

function casesInOneState(): Case[] {
  const caseAt = branching(0);
  return Array.from({ length: SHAPES }, (_, index) => caseAt(index * 37));
}

const indexesBelow = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

const NEW_ROW: Row = rowOf(-3);
const TICK: Action = { type: 'tick' };
const ticks = (count = 0, { type }: Action): number => (type === 'tick' ? count + 1 : count);
const counters = (size: number): Record<string, typeof ticks> =>
  Object.fromEntries(indexesBelow(size).map((index) => [`c${index}`, ticks]));

/** Selects from two states in turn, which are frozen as a Toolkit store's are. */
const selecting =
  (
    makeSelector: () => (state: Table) => unknown,
    change: (state: Table) => Table,
  ): Contender<Table> =>
  (table) => {
    const states = [table, change(table)].map((state) => sliceOf(state).getInitialState());
    const select = makeSelector();
    return () => states.map((state) => select(state));
  };

const ourNames = (): ((state: Table) => unknown) => selectAt('rows[*].name');
const reselectNames = (): ((state: Table) => unknown) =>
  createSelector([(state: Table) => state.rows], (rows) => rows.map((row) => row.name), {
    // Its default remembers every state, and a store never goes back to an earlier one.
    memoize: lruMemoize,
    argsMemoize: lruMemoize,
  });

const withNewRow = (state: Table): Table => ({ ...state, rows: [...state.rows, NEW_ROW] });
const withNewTitle = (state: Table): Table => ({ ...state, title: 'other' });

type Counts = { page: { ticks: number } };
const countTicks: Reducer<Counts> = (state = { page: { ticks: 0 } }, action) => ({
  ...state,
  page: { ...state.page, ticks: ticks(state.page.ticks, action) },
});

const hearing =
  (listen: (store: Store<Counts>, listener: (count: number) => void) => void): Contender<unknown> =>
  () => {
    const store = createStore(countTicks);
    let heard = 0;
    listen(store, (count) => {
      heard = count;
    });
    return () => {
      store.dispatch(TICK);
      return heard;
    };
  };

export const jobs: Job[] = [
  job({
    name: 'Dispatch a Redux action',
    covers: ['redux/createPathSlice'],
    data: casesInOneState,
    sizes: [1],
    ours: (cases) => {
      const { reducer, actions } = createPathSlice({ name: 'app', initialState: cases[0].source });
      const creators = cases.map((at) => (value: number) => actions.set(unchecked(at.text), value));
      return dispatching(reducer, creators);
    },
    peers: {
      '@reduxjs/toolkit': (cases) => {
        const recipes = cases.map(({ text, keys }): [string, Recipe<object>] => {
          const assign = handAssign(keys);
          return [text, (draft, { payload }) => assign(draft, payload as number)];
        });
        const initialState: object = cases[0].source;
        const slice = createSlice({
          name: 'app',
          initialState,
          reducers: Object.fromEntries(recipes),
        });
        return dispatching(
          slice.reducer,
          cases.map(({ text }) => slice.actions[text] as never),
        );
      },
    },
    everyday: true,
  }),
  job({
    name: 'Toggle a row by id in Redux',
    covers: ['redux/createPathSlice'],
    data: tableOf,
    ours: byPathSlice((actions, size) => actions.toggle(`rows[id=${size >> 1}].active`)),
    peers: {
      '@reduxjs/toolkit': byToolkit((draft, size) => {
        const row = draft.rows.find(({ id }) => id === size >> 1) as Row;
        row.active = !row.active;
      }),
    },
  }),
  job({
    name: 'Append a row in Redux',
    covers: ['redux/createPathSlice'],
    data: tableOf,
    ours: byPathSlice((actions) => actions.append('rows', NEW_ROW)),
    peers: { '@reduxjs/toolkit': byToolkit((draft) => draft.rows.push(NEW_ROW)) },
  }),
  job({
    name: 'Merge fields into a row in Redux',
    covers: ['redux/createPathSlice'],
    data: tableOf,
    ours: byPathSlice((actions) => actions.merge('rows[5]!', { name: 'Ada', role: 'guest' })),
    peers: {
      '@reduxjs/toolkit': byToolkit((draft) =>
        Object.assign(draft.rows[5], { name: 'Ada', role: 'guest' }),
      ),
    },
  }),
  job({
    name: 'Dispatch a batch with an action for each row',
    covers: ['redux/createPathSlice'],
    data: tableOf,
    ours: byPathSlice((actions, size) =>
      actions.batch(indexesBelow(size).map((at) => actions.set(['rows', must(at), 'name'], 'Ada'))),
    ),
    peers: {
      '@reduxjs/toolkit': byToolkit((draft, size) => {
        for (const at of indexesBelow(size)) draft.rows[at].name = 'Ada';
      }),
    },
  }),
  job({
    name: 'Select a field of every row, after the rows have changed',
    covers: ['redux/selectAt'],
    data: tableOf,
    ours: selecting(ourNames, withNewRow),
    peers: { reselect: selecting(reselectNames, withNewRow) },
  }),
  job({
    name: 'Select a field of every row, after a change elsewhere',
    covers: ['redux/selectAt'],
    data: tableOf,
    ours: selecting(ourNames, withNewTitle),
    peers: { reselect: selecting(reselectNames, withNewTitle) },
  }),
  job({
    name: 'Watch a value in a Redux store',
    covers: ['redux/watch'],
    data: () => null,
    sizes: [1],
    ours: hearing((store, listener) => watch(store, 'page.ticks', listener)),
    peers: {
      'by hand': hearing((store, listener) => {
        let last = store.getState().page.ticks;
        store.subscribe(() => {
          const count = store.getState().page.ticks;
          if (count !== last) listener(count);
          last = count;
        });
      }),
    },
  }),
  job({
    name: 'Run a reducer on every row',
    covers: ['redux/reducerAt'],
    data: tableOf,
    ours: (initialState) => {
      const reducer = reducerAt('rows[*].stats.score', ticks, { initialState });
      return () => reducer(initialState, TICK);
    },
    peers: {
      '@reduxjs/toolkit': byToolkit((draft) => {
        for (const { stats } of draft.rows) stats.score = ticks(stats.score, TICK);
      }),
    },
  }),
  job({
    name: 'Combine reducers',
    covers: ['redux/combineReducersAt'],
    data: () => null,
    sizes: [10, 3000],
    ours: (_, size) => dispatching(combineReducersAt(counters(size)) as Reducer, [() => TICK]),
    peers: { redux: (_, size) => dispatching(combineReducers(counters(size)), [() => TICK]) },
  }),
];
