import { optic, struct, withDefault } from '@pathlens/core';
import { combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import { describe, expect, test } from 'vitest';
import { createPathSlice, selectAt } from '../src';
import { failure } from './fixtures';

const initialState = { n: 2, xs: [1, 2] };
const selectors = { times: (state, by) => state.n * by, all: selectAt('xs[*]') };
const options = { name: 'a', initialState, selectors };

describe.each([
  ['a path slice', () => createPathSlice(options)],
  ["Toolkit's slice", () => createSlice({ ...options, reducers: {} })],
])('%s', (_, make) => {
  test('offers its selectors for the root, for its own state and for any other', () => {
    const slice = make();
    const pick = (state) => state.deep.inside;
    expect(slice.selectors.times({ a: { n: 3 } }, 10)).toBe(30);
    expect(slice.selectors.times.unwrapped).toBe(selectors.times);
    expect(slice.getSelectors().all(initialState)).toEqual([1, 2]);
    expect(slice.getSelectors(pick).times({ deep: { inside: { n: 4 } } }, 2)).toBe(8);
    expect(slice.getSelectors(pick)).toBe(slice.getSelectors(pick));
    expect(slice.getSelectors(slice.selectSlice)).toBe(slice.selectors);
  });

  test('selects from the initial state only once it is injected', () => {
    expect(() => make().selectors.times({}, 1)).toThrow();
    expect(() =>
      make()
        .getSelectors((state) => state.b)
        .times({}, 1),
    ).toThrow();
    const injected = make().injectInto(combineSlices(), { reducerPath: 'b' });
    expect(injected.selectors.times({}, 5)).toBe(10);
    expect(injected.selectors.times({ b: { n: 1 } }, 5)).toBe(5);
  });

  test.each([
    ['a.n', 2],
    [['a', 'xs', 1], 2],
    ['a.xs[*]', [1, 2]],
    ['b.n', undefined],
    [optic().at('a.n').compose(withDefault(0)), 2],
    [struct({ n: 'a.n', other: 'other' }), { n: 2, other: 1 }],
  ])('root.selector finds %s before its first action', (target, expected) => {
    const root = combineSlices({ other: () => 1 });
    const store = configureStore({ reducer: root });
    root.inject(make());
    expect(store.getState()).toEqual({ other: 1 });
    expect(root.selector(selectAt(target))(store.getState())).toEqual(expected);
  });
});

test('a selector does not take what every object inherits for state', () => {
  expect(selectAt('toString')({})).toBeUndefined();
});

test.each([null, 'n', { n: 'n' }])('%j as selectors is a syntax error', (given) => {
  failure('syntax', () => createPathSlice({ ...options, selectors: given }));
});
