import { combineSlices, createSelector } from '@reduxjs/toolkit';
import { expectTypeOf, test } from 'vitest';
import { createPathSlice, type PathSlice } from '../src';

type State = { n: number };
const initialState: State = { n: 1 };
const slice = createPathSlice({
  name: 'a',
  initialState,
  selectors: {
    times: (state, by: number) => state.n * by,
    text: createSelector([(state: State) => state.n], (n) => `${n}`),
  },
});

test('selectors keep their arguments and results, and take the root state', () => {
  expectTypeOf(slice.selectors.times({ a: initialState }, 2)).toEqualTypeOf<number>();
  expectTypeOf(slice.getSelectors().text(initialState)).toEqualTypeOf<string>();
  expectTypeOf(slice.injectInto(combineSlices()).selectors.times({}, 2)).toEqualTypeOf<number>();
  expectTypeOf(slice).toExtend<PathSlice<State, 'a'>>();
  // @ts-expect-error
  slice.selectors.times(initialState, 2);
  // @ts-expect-error
  slice.selectors.times({ a: initialState }, '2');
  // @ts-expect-error
  slice.selectors.other;
});

test('a slice with no selectors is a PathSlice, in generic code too', () => {
  const make = <S>(state: S): PathSlice<S, 'b'> =>
    createPathSlice({ name: 'b', initialState: state });
  expectTypeOf(createPathSlice({ name: 'b', initialState })).toEqualTypeOf(make(initialState));
});
