import { optic, quote } from '@pathlens/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure, setUp, viaJson } from './fixtures';
import log from './log.json';

// Users keep logs like log.json. Add to it, and never change what is there.
test('the recorded log replays', () => {
  expect(setUp(log.initialState).run(...log.actions)).toStrictEqual({
    todos: [{ id: 'b"]', done: false, likes: 1 }, { id: 'c' }, { id: 'd', done: true, likes: 1 }],
    prefs: { size: 9.5, dark: true, range: [-Infinity, -0, Number.NaN, Infinity] },
    user: { name: 'Ada', nick: undefined },
    byId: { 'a.b': [null] },
    archive: [{ id: 'e' }],
  });
});

test('the creators write the recorded log', () => {
  const { actions } = setUp({});
  const done = `todos[id=${quote('b"]')}].done`;
  expect([
    actions.set('junk', 1),
    actions.reset(),
    actions.set('user.name', 'Ada'),
    actions.set(['byId', 'a.b', 0], null),
    actions.set('user.nick', undefined),
    actions.merge('prefs', { size: 14, range: [-Infinity, -0, Number.NaN, Infinity] }),
    actions.append('todos', { id: 'c' }, { id: 'd' }),
    actions.toggle(done),
    actions.toggle('todos[-1].done'),
    actions.increment('todos[done=true].likes'),
    actions.remove('todos[id=a]'),
    actions.reset(done),
    actions.batch([
      actions.toggle('prefs.dark'),
      actions.batch([actions.reset('prefs.s*')]),
      actions.increment('prefs.size', -2.5),
    ]),
    actions.insert('todos[1]', { id: 'e' }),
    actions.move('todos[id=e]', ['archive', 0]),
  ]).toStrictEqual(log.actions);
});

const key = fc.constantFrom('a', 'b', '0', '__proto__', 'toJSON');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, null, Number.NaN, Infinity, -Infinity, -0, 0, 2, true, 'NaN'),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map(Object.fromEntries),
  ),
}));

test('a value comes out of JSON as it went in', () => {
  fc.assert(
    fc.property(value, (given) => {
      const { actions, run } = setUp({});
      const action = actions.set('a', given);
      expect(viaJson(action)).toStrictEqual(action);
      expect(run(viaJson(action))).toStrictEqual({ a: given });
    }),
  );
});

test('any log replays through JSON to the same state, failures included', () => {
  const path = fc.oneof(
    fc.constantFrom('a', 'a.b', 'b[*]', 'b[-1]', 'b[+]', '*', '**.a', 'b[a=2].a', 'a?.a'),
    fc.array(fc.oneof(key, fc.nat(2)), { minLength: 1, maxLength: 2 }),
  );
  const verb = fc.constantFrom('set', 'remove', 'merge', 'append', 'increment', 'toggle', 'reset');
  const outcomes = (list) => {
    const { run } = setUp({ a: { a: 1 }, b: [{ a: 2 }] });
    return list.map((action) => {
      try {
        return run(action);
      } catch (error) {
        expect(error.name).toBe('PathError');
        return error.message;
      }
    });
  };
  fc.assert(
    fc.property(fc.array(fc.tuple(verb, path, value)), (calls) => {
      const { actions } = setUp({});
      const list = calls.map(([name, ...args]) => actions[name](...args));
      list.push(actions.batch(list.slice(0, 2)));
      expect(outcomes(viaJson(list))).toStrictEqual(outcomes(list));
    }),
  );
});

test.each([
  [new Date(), 'Date'],
  [new Map(), 'Map'],
  [() => {}, 'function'],
  [1n, 'bigint'],
  [Symbol('s'), 'symbol'],
  [{ [Symbol('s')]: 1 }, 'a symbol key'],
  [new Array(2), 'an array with holes or named keys'],
])('a value that JSON would lose is refused: %o', (lost, name) => {
  const { actions } = setUp({});
  expect(failure('unsupported', () => actions.set('a', { b: lost })).message).toBe(
    `app/set cannot carry ${name} at value.b: it is not JSON (path 'a')`,
  );
  failure('unsupported', () => actions.merge('a', { b: lost }));
  failure('unsupported', () => actions.append('a', lost));
});

test('a cycle and endless nesting are refused, and a shared value is not', () => {
  const { actions } = setUp({});
  const loop = [];
  expect(actions.set('a', [loop, loop]).payload.value).toEqual([[], []]);
  loop.push(loop);
  failure('cycle', () => actions.set('a', loop));
  failure('limit', () => actions.set('a', JSON.parse(`${'['.repeat(2000)}${']'.repeat(2000)}`)));
});

test.each([
  [optic().at('a')],
  [undefined],
  [[Symbol('s')]],
  [['a', undefined]],
  [[Number.NaN]],
  [[{}]],
])('a path that JSON would lose is refused: %o', (path) => {
  failure('syntax', () => setUp({}).actions.toggle(path));
});

test('an action keeps its own copy of a key array and of a batch', () => {
  const { actions } = setUp({});
  const keys = ['a'];
  const list = [actions.toggle(keys)];
  const batch = actions.batch(list);
  keys.pop();
  list.pop();
  expect(batch.payload.actions[0].payload.path).toEqual(['a']);
});
