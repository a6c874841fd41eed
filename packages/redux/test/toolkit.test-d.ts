import '@pathlens/immutable';
import {
  bindActionCreators,
  combineSlices,
  configureStore,
  createSelector,
} from '@reduxjs/toolkit';
import type { Map as IMap, Set as ISet } from 'immutable';
import { expectTypeOf, test } from 'vitest';
import { createPathSlice, selectAt } from '../src';

type State = { n: number; rows: { id: number }[]; names: string[] };
const slice = createPathSlice({
  name: 'app',
  initialState: (): State => ({ n: 0, rows: [], names: [] }),
});

test('a path slice goes where a Toolkit slice goes', () => {
  const root = combineSlices(
    slice,
    createPathSlice({ name: 'b', reducerPath: 'at', initialState: 1 }),
  );
  const store = configureStore({ reducer: root });
  expectTypeOf(store.getState()).toEqualTypeOf<{ app: State; at: number }>();
  expectTypeOf(slice.selectSlice(store.getState())).toEqualTypeOf<State>();
  expectTypeOf(slice.injectInto(root, { reducerPath: 'x' }).selectSlice({})).toEqualTypeOf<State>();
  const bound = bindActionCreators(slice.actions, store.dispatch);
  bound.set('n', 1);
  // @ts-expect-error: a wrong value
  bound.set('n', '');
});

test('selectAt.withTypes types the inputs of createSelector', () => {
  const at = selectAt.withTypes<State>();
  const select = createSelector([at('n'), at('rows[*].id')], (n, ids) => {
    expectTypeOf(n).toEqualTypeOf<number>();
    expectTypeOf(ids).toEqualTypeOf<number[]>();
    return n;
  });
  expectTypeOf(select).parameter(0).toEqualTypeOf<State>();
  createSelector.withTypes<State>()([at(['names', 0])], (name) =>
    expectTypeOf(name).toEqualTypeOf<string | undefined>(),
  );
  // @ts-expect-error: a typo
  createSelector([at('m')], (n) => n);
});

test('insert, move, and sets and maps', () => {
  slice.actions.insert('rows[id=1]', { id: 2 });
  slice.actions.move('rows[id=1]', 'rows[0]');
  // @ts-expect-error: a wrong element
  slice.actions.insert('rows[0]', 1);
  // @ts-expect-error: a row is no name
  slice.actions.move('rows[0]', 'names[0]');
  const state = {} as { tags: ISet<string>; hits: IMap<string, number> };
  const { actions } = createPathSlice({ name: 'app', initialState: state });
  actions.append('tags', 'a');
  actions.merge('hits', state.hits);
  // @ts-expect-error: a wrong member
  actions.append('tags', 1);
  // @ts-expect-error: a map has no end
  actions.append('hits', 1);
});
