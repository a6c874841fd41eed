import { PathError, quote } from '@pathlens/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure, setUp } from './fixtures';
import { initialState } from './state';

/** The state after one action. */
function after(state, verb, ...args) {
  const { actions, run } = setUp(state);
  return run(actions[verb](...args));
}

const hostile = JSON.parse('{"__proto__":{"admin":true},"constructor":1}');

describe('set and remove', () => {
  test('write and delete, sharing what is unchanged', () => {
    const next = after(initialState, 'set', 'user.address.city', 'Oslo');
    expect(next.user).toEqual({ name: 'Ada', address: { city: 'Oslo' } });
    expect(next.todos).toBe(initialState.todos);
    expect(after(initialState, 'remove', 'todos[done=true]').todos).toEqual([
      initialState.todos[0],
    ]);
  });

  test('the whole state can be replaced, but not taken away', () => {
    expect(after({ a: 1 }, 'set', '', null)).toBe(null);
    failure('unsupported', () => after({ a: 1 }, 'set', '', undefined));
    failure('kind', () => after({ a: 1 }, 'remove', ''));
  });

  test('no spelling of the root makes the state undefined, even in the middle of a batch', () => {
    const { actions, run } = setUp({ a: 1, none: undefined });
    for (const root of ['[?]', '**', []]) {
      const emptying = actions.set(root, undefined);
      failure('unsupported', () => run(emptying));
      failure('unsupported', () => run(actions.batch([emptying, actions.set('b', 2)])));
    }
    expect(() => run(actions.move('none', ''))).toThrow(PathError);
    expect(() => run(actions.remove('[?]'))).toThrow(PathError);
    expect(run()).toStrictEqual({ a: 1, none: undefined });
  });

  test('any id reaches only its own element, by quote or by a key array', () => {
    const ids = fc.oneof(
      fc.string({ unit: fc.constantFrom(...'"\'\\[].*=?a1 ') }),
      fc.constantFrom('__proto__', 'constructor', '"][*', '1', 'true'),
    );
    fc.assert(
      fc.property(ids, (id) => {
        const rows = [{ id: 1 }, { id }, { id: true }];
        const next = after({ rows }, 'set', `rows[id=${quote(id)}].hit`, 1);
        expect(next.rows).toEqual([{ id: 1 }, { id, hit: 1 }, { id: true }]);
        const { byId } = after({ byId: { other: 0 } }, 'increment', ['byId', id]);
        expect(new Map(Object.entries(byId))).toEqual(
          new Map([
            ['other', 0],
            [id, 1],
          ]),
        );
      }),
    );
  });
});

describe('merge', () => {
  test('is shallow, and keeps key order', () => {
    const next = after({ a: { x: { p: 1 }, y: 2 } }, 'merge', 'a', { z: 3, x: { q: 1 } });
    expect(JSON.stringify(next)).toBe('{"a":{"x":{"q":1},"y":2,"z":3}}');
  });

  test.each([{}, { a: null }, { a: undefined }])('creates an object in %o', (state) => {
    expect(after(state, 'merge', 'a', { 0: 'x' })).toStrictEqual({ a: { 0: 'x' } });
  });

  test('matches a filter once, before the keys change', () => {
    const next = after([{ on: false }, { on: true }], 'merge', '[on=false]', { on: true, n: 1 });
    expect(next).toEqual([{ on: true, n: 1 }, { on: true }]);
  });

  test('takes keys literally, __proto__ too', () => {
    const { a } = after({ a: {} }, 'merge', 'a', { ...hostile, 'x.y': 1, '*': 2, '': 3 });
    expect(Object.keys(a)).toEqual(['__proto__', 'constructor', 'x.y', '*', '']);
    expect(Object.getPrototypeOf(a)).toBe(Object.prototype);
    after({}, 'merge', '__proto__', { admin: true });
    expect({}.admin).toBeUndefined();
  });

  test('works on the root, a Map, and an object with a length', () => {
    expect(after({ a: 1 }, 'merge', '', { b: 2 })).toEqual({ a: 1, b: 2 });
    expect(after(new Map([[7, 'a']]), 'merge', [], { 7: 'b' })).toEqual(new Map([[7, 'b']]));
    expect(after({ length: 2 }, 'merge', '', { width: 1 })).toEqual({ length: 2, width: 1 });
  });

  test('refuses a focus with no named keys, under the path of the action', () => {
    expect(failure('not-a-container', () => after({ a: 0 }, 'merge', 'a', {})).message).toBe(
      "app/merge needs an object or a map, found number (path 'a')",
    );
    failure('unsupported', () => after({ a: [] }, 'merge', 'a', { 0: 1 }));
    failure('unsupported', () => after({ a: new Set() }, 'merge', 'a', { x: 1 }));
    const error = failure('not-a-container', () => after({ a: 1 }, 'merge', 'a.b', { x: 1 }));
    expect(error.path).toBe('a.b');
    expect(error.message).toBe("Cannot write 'b' in number: it has no keys (path 'a.b')");
    expect(failure('syntax', () => after({}, 'merge', 'a..b', {})).position).toBe(2);
  });

  test('takes more keys than a call takes arguments', () => {
    const many = Object.fromEntries(Array.from({ length: 150_000 }, (_, n) => [`k${n}`, n]));
    expect(Object.keys(after({}, 'merge', 'a', many).a)).toEqual(Object.keys(many));
  });
});

describe('append', () => {
  test('adds each item as one element', () => {
    expect(after({ a: [1] }, 'append', 'a', 2, [3], undefined).a).toStrictEqual([
      1,
      2,
      [3],
      undefined,
    ]);
  });

  test('creates missing lists in a traversal', () => {
    const rows = [{}, { t: null }, { t: [0] }, { t: [] }];
    expect(after(rows, 'append', '[*].t', 1, 2).map((row) => row.t)).toEqual([
      [1, 2],
      [1, 2],
      [0, 1, 2],
      [1, 2],
    ]);
  });

  test('finds its lists once, before any grows', () => {
    expect(after([{ t: null }], 'append', '[t=null].t', 1, 2)).toEqual([{ t: [1, 2] }]);
    expect(after([[0]], 'append', '[+]', 1, 2)).toEqual([[0], [1, 2]]);
  });

  test('gives a Set every item, though the first changes what the filter tests', () => {
    const rows = [{ tags: new Set() }, { tags: new Set(['a']) }];
    expect(after(rows, 'append', '[tags.a!=a].tags', 'a', 'b')).toEqual([
      { tags: new Set(['a', 'b']) },
      { tags: new Set(['a']) },
    ]);
  });

  test('refuses what is not a list', () => {
    failure('not-a-container', () => after({ a: 'text' }, 'append', 'a', 'x'));
    failure('unsupported', () => after({ a: { length: 0 } }, 'append', 'a', 'x'));
    failure('unsupported', () => after({ a: new Map() }, 'append', 'a', 'x'));
  });

  test('__proto__ is an own key', () => {
    expect(Object.entries(after({}, 'append', '__proto__', 1))).toEqual([['__proto__', [1]]]);
  });
});

test('a failed action runs once, and so does the wrapped reducer', () => {
  const heard = [];
  const reducer = (state, { type }) =>
    type === 'other' && heard.push(type) ? { ...state } : state;
  const { actions, run } = setUp({ a: 1 }, { reducer });
  const failing = actions.batch([{ type: 'other' }, actions.merge('a.b', { x: 1 })]);
  expect(failure('not-a-container', () => run(failing)).path).toBe('a.b');
  expect(heard).toEqual(['other']);
});

describe('increment and toggle', () => {
  test('change every focus, and take a missing one as 0 or false', () => {
    const rows = [{ n: 1, on: true }, { n: null, on: null }, {}];
    expect(after(rows, 'increment', '[*].n').map((row) => row.n)).toEqual([2, 1, 1]);
    expect(after(rows, 'increment', '[*].n', -0.5).map((row) => row.n)).toEqual([0.5, -0.5, -0.5]);
    expect(after(rows, 'toggle', '[*].on').map((row) => row.on)).toEqual([false, true, true]);
  });

  test('coerce nothing', () => {
    expect(failure('unsupported', () => after({ a: '1' }, 'increment', 'a')).message).toBe(
      "app/increment needs a number, found string (path 'a')",
    );
    failure('unsupported', () => after({ a: 0 }, 'toggle', 'a'));
    failure('unsupported', () => after([true, 'true'], 'toggle', '[*]'));
    for (const by of ['1', null, Number.NaN, Number.POSITIVE_INFINITY]) {
      failure('syntax', () => after({ a: 1 }, 'increment', 'a', by));
    }
  });

  test('see nothing inherited', () => {
    expect(Object.entries(after({}, 'increment', 'constructor'))).toEqual([['constructor', 1]]);
    expect(Object.entries(after({}, 'toggle', '__proto__'))).toEqual([['__proto__', true]]);
  });
});

test.each([
  ['set', 'user.name', 'Ada'],
  ['set', 'user', initialState.user],
  ['set', 'todos[id=z].done', true],
  ['remove', 'user.nick'],
  ['merge', 'settings', { dark: false }],
  ['merge', 'absent', {}],
  ['merge', 'user.address?.more', { a: 1 }],
  ['append', 'todos'],
  ['append', 'absent'],
  ['increment', 'settings.size', 0],
  ['toggle', 'user.address?.shown'],
  ['reset'],
  ['reset', 'todos[*].likes'],
  ['reset', 'todos[*].done'],
  ['batch', []],
])('a no-op returns the same state: %s %o', (verb, ...args) => {
  expect(after(initialState, verb, ...args)).toBe(initialState);
});
