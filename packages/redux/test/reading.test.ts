import { getter, optic, partsOf, set, struct } from '@pathlens/core';
import { produce } from 'immer';
import { describe, expect, test, vi } from 'vitest';
import { selectAt, watch } from '../src';
import { failure, setUp } from './fixtures';
import { initialState } from './state';

describe('selectAt', () => {
  test('reads one focus', () => {
    expect(selectAt('todos[-1]')(initialState)).toBe(initialState.todos[1]);
    expect(selectAt(['user', 'address', 'city'])(initialState)).toBeUndefined();
    expect(selectAt(getter((state) => state.todos.length))(initialState)).toBe(2);
    failure('syntax', () => selectAt('a..b'));
  });

  test.each(['todos[*].id', optic().at('todos[*].id'), partsOf('todos[*].id')])(
    'returns the same array while the foci of %s are the same',
    (target) => {
      const select = selectAt(target);
      const ids = select(initialState);
      expect(ids).toEqual(['a', 'b']);
      expect(select(set(initialState, 'todos[0].done', true))).toBe(ids);
      expect(select(set(initialState, 'todos[0].id', 'z'))).toEqual(['z', 'b']);
      expect(select({ todos: [{ id: 'z' }] })).toEqual(['z']);
      expect(ids).toEqual(['a', 'b']);
    },
  );

  test('keeps an empty array, and takes NaN as itself', () => {
    const select = selectAt('*');
    expect(select({})).toBe(select({}));
    expect(select([Number.NaN])).toBe(select([Number.NaN]));
  });

  test('keeps what an optic builds while its parts are the same', () => {
    const select = selectAt(struct({ user: 'user', ids: partsOf('todos[*].id') }));
    const view = select(initialState);
    expect(select(set(initialState, 'settings.dark', true))).toBe(view);
    const user = { ...initialState.user };
    expect(select({ ...initialState, user }).user).toBe(user);
  });

  test('an equal copy in the state is a change', () => {
    const select = selectAt(optic().at('a'));
    const a = {};
    select({ a: {} });
    expect(select({ a })).toBe(a);
  });
});

describe('watch', () => {
  function watching(target, react = () => {}) {
    const made = setUp({ n: 0, other: 0, rows: [{ id: 1 }] });
    const calls = [];
    const stop = watch(made.store, target, (value, previous) => {
      react(value, made);
      calls.push([previous, value]);
    });
    return { ...made, calls, stop };
  }

  test('fires only on a change, until it is stopped', () => {
    const { actions, run, calls, stop } = watching('n');
    run(
      actions.increment('other'),
      actions.set('n', 0),
      actions.increment('n'),
      actions.remove('n'),
    );
    stop();
    stop();
    run(actions.increment('n'));
    expect(calls).toEqual([
      [0, 1],
      [1, undefined],
    ]);
  });

  test('compares the foci of a traversal and the parts of a struct', () => {
    const ids = watching('rows[*].id');
    ids.run(ids.actions.toggle('rows[0].done'), ids.actions.append('rows', { id: 2 }));
    expect(ids.calls).toEqual([[[1], [1, 2]]]);
    const view = watching(struct({ n: 'n' }));
    view.run(view.actions.increment('other'), view.actions.increment('n'));
    expect(view.calls).toEqual([[{ n: 0 }, { n: 1 }]]);
  });

  test('reports changes made by the listener once each, in order', () => {
    const { actions, run, calls } = watching('n', (n, made) => {
      made.run(made.actions.increment('other'));
      if (n === 1) made.run(made.actions.set('n', 2), made.actions.set('n', 3));
    });
    run(actions.increment('n'));
    expect(calls).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
  });

  test('is silent once stopped, even within the same dispatch', () => {
    const { store, actions, run } = setUp({ n: 0 });
    const [first, second] = [vi.fn(), vi.fn()];
    const stops = [watch(store, 'n', first), watch(store, 'n', second)];
    first.mockImplementation(() => {
      stops[1]();
      run(actions.increment('n'));
      stops[0]();
    });
    run(actions.increment('n'));
    expect([first.mock.calls, second.mock.calls]).toEqual([[[1, 0]], []]);
  });

  test('goes on after the listener throws', () => {
    const { actions, run, calls } = watching('n', (n) => {
      if (n === 1) throw new Error('once');
    });
    expect(() => run(actions.increment('n'))).toThrow('once');
    run(actions.increment('n'));
    expect(calls).toEqual([[1, 2]]);
  });

  test('a listener that never settles is an error, not a hang', () => {
    const { actions, run } = watching('n', (_, made) => made.run(made.actions.increment('n')));
    failure('limit', () => run(actions.increment('n')));
  });

  test('reports bad arguments at once', () => {
    const { store } = setUp({});
    failure('syntax', () => watch(store.getState(), 'a', () => {}));
    failure('syntax', () => watch(store, 'a..b', () => {}));
    failure('syntax', () => watch(store, 'a'));
  });
});

describe('a search', () => {
  function counting() {
    const read = vi.fn(() => 1);
    const row = Object.defineProperty({}, 'id', { get: read, enumerable: true });
    return { read, rows: [row] };
  }

  test('is not run again by selectAt on a frozen part that it has seen', () => {
    const { read, rows } = counting();
    const select = selectAt('rows[*].id');
    const ids = select({ rows: Object.freeze(rows), n: 1 });
    read.mockClear();
    expect(select({ rows, n: 2 })).toBe(ids);
    expect(read).not.toHaveBeenCalled();
    expect(select({})).toEqual([]);
    expect(select({ rows })).toEqual([1]);
  });

  test('sees each change of a draft', () => {
    const select = selectAt('rows[*].id');
    produce({ rows: Object.freeze([{ id: 1 }]) }, (draft) => {
      expect(select(draft)).toEqual([1]);
      draft.rows.push({ id: 2 });
      expect(select(draft)).toEqual([1, 2]);
    });
  });

  test('is not run again by watch after a change elsewhere', () => {
    const { read, rows } = counting();
    const { store, actions, run } = setUp({ n: 0 });
    run({ type: 'app/set', payload: { path: 'rows', value: rows } });
    watch(store, 'rows[*].id', () => {});
    read.mockClear();
    run(actions.increment('n'));
    expect(read).not.toHaveBeenCalled();
  });
});
