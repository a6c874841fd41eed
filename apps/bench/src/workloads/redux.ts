import type { Operations } from '@pathlens/core';
import { do_not_optimize } from 'mitata';
import type { Reducer, UnknownAction } from 'redux';
import { handAssign, handSet } from '../contenders/by-hand';
import { type Contender, contender } from '../contenders/contender';
import { type Address, branching, SHAPES, type Tree } from '../data/shapes';
import { mustEqual, withValue } from './expected';
import { type Workload, workload } from './workload';

/** A reducer, and an action creator for each path. */
type Slice = (
  initialState: Tree,
  addresses: Address[],
) => { reducer: Reducer<Tree>; creators: ((value: number) => UnknownAction)[] };

type Setter = { type: string; payload: number };

async function toolkit(autoFreeze: boolean): Promise<Slice> {
  const { createSlice } = await import('@reduxjs/toolkit');
  (await import('immer')).setAutoFreeze(autoFreeze);
  return (initialState, addresses) => {
    const cases = addresses.map(({ text, keys }) => {
      const assign = handAssign(keys);
      return [text, (draft: object, action: Setter) => assign(draft, action.payload)] as const;
    });
    const reducers = Object.fromEntries(cases);
    const slice = createSlice({ name: 'app', initialState: initialState as object, reducers });
    const creators = addresses.map(({ text }) => slice.actions[text]);
    return { reducer: slice.reducer as Reducer<Tree>, creators };
  };
}

async function pathSlice(operations?: Operations): Promise<Slice> {
  const { createPathSlice } = await import('@pathlens/redux');
  return (initialState, addresses) => {
    const { reducer, actions } = createPathSlice({ name: 'app', initialState, operations });
    const creators = addresses.map((at) => (value: number) => actions.set(at.text, value));
    return { reducer, creators };
  };
}

const slices: Contender<Slice>[] = [
  contender('pathlens-redux', 'string', 'path slice', () => pathSlice()),
  contender('pathlens-redux:compile', 'string', "with /compile's table", async () =>
    pathSlice((await import('@pathlens/core/compile')).operations),
  ),
  contender('hand', 'code', 'spreads', async () => (initialState, addresses) => {
    const cases = new Map(addresses.map(({ text, keys }) => [text, handSet(keys)]));
    return {
      reducer: (state = initialState, { type, payload }) =>
        cases.get(type)?.(state, payload as number) ?? state,
      creators: addresses.map((at) => (payload: number) => ({ type: at.text, payload })),
    };
  }),
  contender('toolkit', 'code', 'createSlice', () => toolkit(true)),
  contender('toolkit:unfrozen', 'code', 'no freezing', () => toolkit(false)),
];

/** Every reducer runs in the same bare store, so that middleware does not blur the difference. */
export const reduxWorkload: Workload = workload(
  { id: 'redux', title: 'Redux dispatch, 32 actions', rounds: 7 },
  slices,
  async (slice) => {
    const { legacy_createStore: createStore } = await import('redux');
    const caseAt = branching(0);
    const cases = Array.from({ length: SHAPES }, (_, i) => caseAt(i * 37));
    const { reducer, creators } = slice(cases[0].source, cases);
    const store = createStore(reducer);
    let value = 0;
    const run = (): void => {
      value--;
      for (const create of creators) do_not_optimize(store.dispatch(create(value)));
    };
    return {
      operations: creators.length,
      run,
      verify() {
        run();
        const untouched = branching(0)(0).source;
        const expected = cases.reduce((all, { keys }) => withValue(all, keys, value), untouched);
        mustEqual(store.getState(), expected, 'the state');
        mustEqual(cases[0].source, untouched, 'the initial state was changed');
      },
    };
  },
);
