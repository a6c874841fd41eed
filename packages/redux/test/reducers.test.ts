import { get, getter, optic, quote, set, struct } from '@pathlens/core';
import { configureStore } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { legacy_createStore as createStore } from 'redux';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import { combineReducersAt, createPathSlice, reducerAt } from '../src';
import { counter, failure } from './fixtures';

const add = { type: 'add' };
const ping = { type: 'ping' };

describe('reducerAt', () => {
  test.each(['a.n', ['a', 'n'], optic().at('a.n')])('runs on the part at %s', (target) => {
    const state = { a: { n: 1 }, b: {} };
    const reducer = reducerAt(target, counter);
    expect(reducer(state, add)).toEqual({ a: { n: 2 }, b: {} });
    expect(reducer(state, add).b).toBe(state.b);
    expect(reducer(state, ping)).toBe(state);
  });

  test("gives an absent part the reducer's initial state, unless ?. stops it", () => {
    expect(createStore(reducerAt('a.n', counter)).getState()).toEqual({ a: { n: 0 } });
    expect(reducerAt('a?.n', counter)({ a: null }, add)).toEqual({ a: null });
  });

  test('runs on each present focus of a traversal', () => {
    const reducer = reducerAt('[*].n', counter);
    const rows = [{ n: 1 }, {}, { n: 5 }];
    expect(reducer(rows, add)).toEqual([{ n: 2 }, {}, { n: 6 }]);
    expect(reducer(rows, ping)).toBe(rows);
  });

  test('never starts a store with undefined', () => {
    const reducer = {
      bare: reducerAt('rows[*]', counter),
      chosen: reducerAt(() => undefined, counter),
      given: reducerAt('[*]', counter, { initialState: [1] }),
    };
    const store = configureStore({ reducer });
    store.dispatch(add);
    expect(store.getState()).toEqual({ bare: {}, chosen: {}, given: [2] });
  });

  test('takes its target from the action', () => {
    const reducer = reducerAt(({ id }) => (id ? `[id=${quote(id)}].n` : null), counter);
    const rows = [
      { id: '*', n: 0 },
      { id: 'b', n: 0 },
    ];
    expect(reducer(rows, { ...add, id: '*' }).map((row) => row.n)).toEqual([1, 0]);
    expect(reducer(rows, add)).toBe(rows);
  });

  test('creates a chosen entry only for an action that the reducer handles', () => {
    const entry = (state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state);
    const reducer = reducerAt(({ id }) => ['byId', id], entry);
    const state = { byId: {} };
    expect(reducer(state, { ...add, id: 'x' })).toEqual({ byId: { x: { n: 1 } } });
    expect(reducer(state, { ...ping, id: 'x' })).toBe(state);
    expect(reducer(state, ping)).toBe(state);
  });

  test('runs on a struct of several parts', () => {
    const swap = (pair, { type }) => (type === 'add' ? { a: pair.b, b: pair.a } : pair);
    const reducer = reducerAt(struct({ a: 'x', b: 'y.z' }), swap);
    const state = { x: 1, y: { z: 2 } };
    expect(reducer(state, add)).toEqual({ x: 2, y: { z: 1 } });
    expect(reducer(state, ping)).toBe(state);
  });

  test('reports bad arguments at once, and a reducer that returns nothing', () => {
    failure('syntax', () => reducerAt('a..b', counter));
    failure('syntax', () => reducerAt(undefined, counter));
    failure('syntax', () => reducerAt('a'));
    failure('kind', () => reducerAt(getter(String), counter));
    for (const target of ['a', '*', () => ['a']]) {
      failure('unsupported', () => reducerAt(target, () => {})({ a: 1 }, ping));
    }
  });
});

describe('combineReducersAt', () => {
  test('mounts reducers and slices with their initial states', () => {
    const form = createPathSlice({ name: 'form', initialState: { ok: false } });
    const reducer = combineReducersAt({ 'ui.clicks': counter, 'ui["a.b"][0]': form.reducer });
    const store = configureStore({ reducer });
    expect(store.getState()).toEqual({ ui: { clicks: 0, 'a.b': [{ ok: false }] } });
    store.dispatch(add);
    store.dispatch(form.actions.toggle('ok'));
    const state = store.getState();
    expect(state).toEqual({ ui: { clicks: 1, 'a.b': [{ ok: true }] } });
    expect(reducer(state, ping)).toBe(state);
  });

  test('fills in a preloaded state, and keeps what no reducer owns', () => {
    const reducers = { 'a.x': counter, 'a.y': counter };
    const given = { a: { x: 4 }, more: 1 };
    const filled = { a: { x: 4, y: 0 }, more: 1 };
    expect(createStore(combineReducersAt(reducers), given).getState()).toEqual(filled);
    expect(combineReducersAt(reducers, { initialState: given })(undefined, ping)).toEqual(filled);
    expect(combineReducersAt({})(undefined, ping)).toEqual({});
  });

  test.each([
    ['a', 'a.b'],
    ['a.b.c', 'a.b'],
    ['a.b', 'a["b"]'],
    ['a[0]', 'a.0.x'],
    ['', 'a'],
  ])('refuses %j with %j', (one, two) => {
    const error = failure('unsupported', () =>
      combineReducersAt({ [one]: counter, [two]: counter }),
    );
    expect(error.message).toContain(`'${one}' and '${two}' overlap`);
  });

  test('gives what a read and a write by each path give', () => {
    const paths = fc.subarray(['a.a', 'a.b.a', 'a.b?.b', 'b[0]', 'b[1]!.a', '__proto__']);
    const key = fc.constantFrom('a', 'b', '0', '1', '__proto__');
    const { state } = fc.letrec((tie) => ({
      state: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(undefined, null, 1),
        fc.array(tie('state'), { maxLength: 2 }),
        { weight: 5, arbitrary: fc.array(fc.tuple(key, tie('state'))).map(Object.fromEntries) },
      ),
    }));
    const wrap = (part) => [part];
    const outcome = (run) => {
      try {
        const result = run();
        return result === undefined ? {} : result;
      } catch (error) {
        return error.name;
      }
    };
    fc.assert(
      fc.property(paths, state, (mounted, given) => {
        const reducer = combineReducersAt(Object.fromEntries(mounted.map((path) => [path, wrap])));
        const byPaths = () =>
          mounted.reduce((next, path) => set(next, path, wrap(get(given, path))), given);
        const before = structuredClone(given);
        expect(outcome(() => reducer(given, ping))).toEqual(outcome(byPaths));
        expect(given).toEqual(before);
      }),
      { numRuns: runs(3000) },
    );
  });

  test('compares keys, not text', () => {
    const reducer = combineReducersAt({ a: counter, ab: counter, '["a.b"]': counter });
    expect(reducer(undefined, add)).toEqual({ a: 1, ab: 1, 'a.b': 1 });
  });

  test('refuses paths that are not literal keys, and bad reducers', () => {
    for (const path of ['a[*]', 'a[-1]', 'a[id=1]']) {
      failure('kind', () => combineReducersAt({ [path]: counter }));
    }
    failure('syntax', () => combineReducersAt({ a: undefined }));
    failure('syntax', () => combineReducersAt(counter));
    const error = failure('unsupported', () => createStore(combineReducersAt({ 'a.b': (s) => s })));
    expect(error.path).toBe('a.b');
  });
});
