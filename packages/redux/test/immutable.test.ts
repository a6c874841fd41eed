import { operations } from '@pathlens/immutable';
import fc from 'fast-check';
import {
  fromJS,
  Map as ImmutableMap,
  Record as ImmutableRecord,
  is,
  List,
  OrderedMap,
} from 'immutable';
import { legacy_createStore as createStore } from 'redux';
import { expect, test, vi } from 'vitest';
import { combineReducersAt, reducerAt, selectAt, watch } from '../src';
import { counter, failure, setUp, viaJson } from './fixtures';
import { initialState } from './state';

const add = { type: 'add' };

test('a log does to Immutable state what it does to plain state', () => {
  const path = fc.constantFrom(
    ...[
      'todos[*].tags',
      'todos[0]',
      'todos[done=true].likes',
      'todos[-1].done',
      'todos[id=b].done',
    ],
    ...['user.address', 'user.name', 'counts.*', 'counts.__proto__', 'new.deep', 'settings.dark'],
  );
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('remove', 'toggle', 'increment', 'reset'), path),
    fc.tuple(fc.constantFrom('set', 'append'), path, fc.nat(3)),
    fc.tuple(fc.constant('merge'), path, fc.constant({ done: true, likes: 2 })),
  );
  const outcome = ({ run }, action) => {
    try {
      return run(action);
    } catch (error) {
      return error.code;
    }
  };
  fc.assert(
    fc.property(fc.array(call), (calls) => {
      const plain = setUp(initialState);
      const persistent = setUp(fromJS(initialState), { operations });
      for (const [verb, ...args] of calls) {
        const action = viaJson(persistent.actions[verb](...args));
        expect(is(outcome(persistent, action), fromJS(outcome(plain, action)))).toBe(true);
      }
    }),
  );
});

test('merge keeps the type of its focus, and a Record refuses a key that it lacks', () => {
  const Point = ImmutableRecord({ x: 0, y: 0 });
  const start = ImmutableMap({ at: Point(), order: OrderedMap({ b: 1 }), list: List() });
  const { actions, run } = setUp(start, { operations });
  expect(run(actions.merge('at', { x: 0 }))).toBe(start);
  const next = run(actions.merge('at', { x: 1 }), actions.merge('order', { a: 2 }));
  expect(is(next.get('at'), Point({ x: 1 }))).toBe(true);
  expect(is(next.get('order'), OrderedMap({ b: 1, a: 2 }))).toBe(true);
  expect(() => run(actions.merge('at', { y: 1, z: 1 }))).toThrow(/Record.*\(path 'at'\)$/);
  failure('unsupported', () => run(actions.merge('list', { 0: 1 })));
  failure('unsupported', () => run(actions.append('order', 1)));
  expect(run()).toBe(next);
});

test('an action can carry a collection, and is refused once JSON has flattened it', () => {
  const { actions, run } = setUp(fromJS({ rows: [] }), { operations });
  const row = ImmutableMap({ id: 1 });
  const action = actions.append('rows', row);
  expect(action.payload).toEqual({ path: 'rows', value: [row], restore: { 0: 'instance' } });
  expect(run(action).getIn(['rows', 0])).toBe(row);
  failure('unsupported', () => run(viaJson(action)));
  const plain = viaJson(actions.merge('rows[+]', { id: 1 }));
  expect(is(run(plain).get('rows'), List([row, row]))).toBe(true);
});

test('without operations, the error names the adapter', () => {
  const { actions, run } = setUp(fromJS({ n: 1 }));
  expect(() => run(actions.increment('n'))).toThrow('pathlens/immutable');
});

test('combineReducersAt builds Maps, or fills the root that it is given', () => {
  const reducers = { 'ui.clicks': counter, total: counter };
  const store = createStore(combineReducersAt(reducers, { operations }));
  store.dispatch(add);
  const state = store.getState();
  expect(is(state, fromJS({ ui: { clicks: 1 }, total: 1 }))).toBe(true);
  store.dispatch({ type: 'ping' });
  expect(store.getState()).toBe(state);

  const Root = ImmutableRecord({ ui: undefined, total: 5 });
  const reducer = combineReducersAt(reducers, { operations, initialState: Root() });
  expect(is(reducer(undefined, add), Root({ ui: ImmutableMap({ clicks: 1 }), total: 6 }))).toBe(
    true,
  );
});

test('reducerAt, selectAt and watch take operations', () => {
  const reducer = reducerAt('rows[id=2].n', counter, { operations });
  expect(is(reducer(undefined, add), ImmutableMap())).toBe(true);
  const store = createStore(
    reducer,
    fromJS({
      rows: [
        { id: 1, n: 0 },
        { id: 2, n: 0 },
      ],
    }),
  );
  const selectIds = selectAt('rows[*].id', { operations });
  const ids = selectIds(store.getState());
  const listener = vi.fn();
  watch(store, 'rows[*].n', listener, { operations });
  store.dispatch(add);
  expect(ids).toEqual([1, 2]);
  expect(selectIds(store.getState())).toBe(ids);
  expect(listener.mock.calls).toEqual([
    [
      [0, 1],
      [0, 0],
    ],
  ]);
});
