import { createOperations } from '@pathlens/core';
import { expect, test } from 'vitest';
import { combineReducersAt } from '../src';
import { counter, failure, setUp } from './fixtures';

/** Operations that note each object that they enter, and each time. */
function watching() {
  const entered = [];
  const operations = createOperations([
    { is: (value) => !entered.push(value), get() {}, entries() {} },
  ]);
  return { entered, operations };
}

test.each(['**[v>=0].v', '**.v'])('reset of %s does work in proportion to the depth', (path) => {
  const nested = (depth, v) => (depth ? { v, inner: nested(depth - 1, v) } : { v });
  const stepsAt = (depth) => {
    const { entered, operations } = watching();
    const { reducer, actions } = setUp([nested(depth, 1)], { operations });
    expect(reducer([nested(depth, 2)], actions.reset(path))).toEqual([nested(depth, 1)]);
    return entered.length;
  };
  expect(stepsAt(200)).toBeLessThan(stepsAt(50) * 4.5);
});

test('combineReducersAt copies a parent once, however many of its reducers answer', () => {
  const { entered, operations } = watching();
  const mounts = Array.from({ length: 3000 }, (_, n) => [`counts.c${n}`, counter]);
  const reducer = combineReducersAt(Object.fromEntries(mounts), { operations });
  const state = reducer(undefined, { type: 'ping' });
  entered.length = 0;
  expect(reducer(state, { type: 'add' }).counts.c2999).toBe(1);
  expect(new Set(entered).size).toBeLessThanOrEqual(4);
});

test('a batch that holds another twice, again and again, is refused', () => {
  const { actions, run } = setUp({});
  let batch = actions.batch([]);
  for (let level = 0; level < 40; level++) batch = actions.batch([batch, batch]);
  failure('limit', () => run(batch));
});

test.each([
  ['insert', ({ insert }) => insert('x[*]', 0)],
  ['append', ({ append }) => append('**.x', { x: [] }, { x: [] })],
  ['padding', ({ set }, n) => set([`list${n}`, 9000], 0)],
])(
  'a short batch of %s is refused, however it is nested',
  (_, create) => {
    const { actions, run } = setUp({ x: [0] });
    const members = Array.from({ length: 26 }, (_, n) => create(actions, n));
    failure('limit', () => run(actions.batch(members)));
    failure('limit', () => run(actions.batch(members.map((member) => actions.batch([member])))));
    expect(run()).toEqual({ x: [0] });
  },
  30_000,
);

test('an action or a reducer may bring more values than a batch may make', () => {
  const loaded = new Array(1_200_000).fill(0);
  const { actions, run } = setUp({ x: [] });
  const append = { type: 'app/append', payload: { path: 'x', value: loaded } };
  expect(run(actions.batch([append, actions.toggle('done')])).x).toHaveLength(loaded.length);
  expect(combineReducersAt({ a: () => loaded, b: counter })({}, { type: 'add' }).a).toBe(loaded);
});
