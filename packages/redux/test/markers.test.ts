import { get, maybe, must, unchecked } from '@pathlens/core';
import { describe, expect, test } from 'vitest';
import { combineReducersAt, reducerAt, selectAt } from '../src';
import { counter, failure, setUp, viaJson } from './fixtures';

const row = (n) => ({ n, on: false, tags: ['t'], box: {} });
const initialState = { byId: { a: row(1) }, rows: [row(2)] };
const { reducer, actions } = setUp(initialState);
const state = { byId: { a: row(5) }, rows: [row(6)] };
const after = (action) => reducer(state, viaJson(action));

describe.each([
  ['set', (at) => actions.set([...at, 'n'], 9)],
  ['remove', (at) => actions.remove([...at, 'n'])],
  ['merge', (at) => actions.merge([...at, 'box'], { w: 1 })],
  ['append', (at) => actions.append([...at, 'tags'], 'x', 'y')],
  ['insert', (at) => actions.insert([...at, 'tags', 0], 'x')],
  ['move', (at) => actions.move([...at, 'n'], 'moved')],
  ['increment', (at) => actions.increment([...at, 'n'])],
  ['toggle', (at) => actions.toggle([...at, 'on'])],
  ['reset', (at) => actions.reset([...at, 'n'])],
  ['batch', (at) => actions.batch([actions.toggle([...at, 'on'])])],
])('%s, after a trip through JSON', (_, create) => {
  test('writes past a marker that is there', () => {
    const plain = after(create(['byId', 'a']));
    expect(plain).not.toEqual(state);
    expect(after(create(['byId', must('a')]))).toEqual(plain);
    expect(after(create([maybe('byId'), maybe('a')]))).toEqual(plain);
  });

  test('does nothing at a missing maybe, and throws at a missing must', () => {
    expect(after(create(['byId', maybe('b')]))).toBe(state);
    failure('missing', () => after(create(['byId', must('b')])));
    failure('missing', () => after(create(['rows', must(-1)])));
  });
});

test('the keys stay a path that any code can read, with the markers beside them', () => {
  const action = actions.move(['rows', must(0), 'n'], [maybe('byId'), must('a'), 'm']);
  expect(action.payload).toStrictEqual({
    path: ['rows', 0, 'n'],
    markers: { 1: 'must' },
    to: ['byId', 'a', 'm'],
    toMarkers: { 0: 'maybe', 1: 'must' },
  });
  expect(get(state, action.payload.path)).toBe(6);
  expect(after(action).byId.a.m).toBe(6);
  failure('missing', () => after(actions.move('rows[0]', ['byId', must('b'), 'm'])));
});

test('text keeps its markers, and unchecked adds nothing', () => {
  expect(actions.toggle(unchecked('rows[3]!.on')).payload).toStrictEqual({ path: 'rows[3]!.on' });
  failure('missing', () => after(actions.toggle('rows[3]!.on')));
  failure('missing', () => after(actions.reset('rows[n=9]!.on')));
  failure('missing', () => after(actions.reset('rows[*].tags[4]!.length')));
});

test('a key from parsed JSON cannot pass for a marker, and a marker holds only a JSON key', () => {
  failure('syntax', () => actions.toggle(['byId', viaJson(must('a')), 'on']));
  failure('syntax', () => actions.toggle(['byId', must(Symbol('a')), 'on']));
});

test.each([
  ['rows', { 0: 'must' }],
  [['rows'], { 1: 'must' }],
  [['rows'], { '00': 'must' }],
  [['rows'], { length: 'must' }],
  [['rows'], { 0: 'perhaps' }],
  [['rows'], null],
])('%j with the markers %j is malformed', (path, markers) => {
  failure('syntax', () => after({ type: 'app/remove', payload: { path, markers } }));
});

test('reducers and selectors take markers', () => {
  const add = { type: 'add' };
  const byId = (mark) => reducerAt(({ id }) => ['byId', mark(id), 'n'], counter);
  expect(byId(must)(state, { ...add, id: 'a' }).byId.a.n).toBe(6);
  expect(byId(maybe)(state, { ...add, id: 'b' })).toBe(state);
  failure('missing', () => byId(must)(state, { ...add, id: 'b' }));

  const combined = combineReducersAt({ 'user?.visits': counter, 'rows[0]!.n': counter });
  expect(combined({ rows: [{ n: 1 }] }, add)).toEqual({ rows: [{ n: 2 }] });
  failure('missing', () => combined({ rows: [] }, add));
  failure('unsupported', () => combineReducersAt({ 'a?.b': counter, 'a.b': counter }));
  expect(selectAt(['byId', must('b'), 'n'])(state)).toBeUndefined();
});
