import { maybe, must, quote, unchecked } from '@pathlens/core';
import type { Action, Reducer } from 'redux';
import { expectTypeOf, test } from 'vitest';
import { combineReducersAt, createPathSlice, type PathAction, reducerAt, selectAt } from '../src';

type Row = { id: string; done: boolean; note?: string; size?: { w: number }; pair: [1, 2] };
type State = { rows: Row[]; byId: Record<string, Row>; size?: { w: number; h: number } };
declare const initialState: State;
declare const id: string;
declare const index: number;
declare const count: Reducer<number>;
declare const flag: Reducer<boolean>;
const { actions } = createPathSlice({ name: 'app', initialState });

test('every action takes the markers that a refusal asks for', () => {
  actions.set(['byId', must(id), 'done'], true);
  actions.toggle(['rows', maybe(index), 'done']);
  actions.increment('size?.w');
  actions.merge(['byId', must(id)], { done: true });
  actions.merge('rows[0]!', { done: true });
  actions.merge('size[?]', { w: 1 });
  actions.remove(['byId', must(id), 'note']);
  actions.reset(['byId', maybe(id), 'note']);
  actions.move(['byId', must(id)], 'rows[+]');
  // @ts-expect-error it would create half a row
  actions.toggle(['byId', id, 'done']);
  // @ts-expect-error -1 would mean the last row
  actions.toggle(`rows[${index}]!.done`);
  // @ts-expect-error a marker's key must be JSON too
  actions.remove(['byId', must(Symbol.iterator)]);
});

test('every action takes an unchecked path', () => {
  const path = unchecked(id);
  actions.set(path, 1);
  actions.remove(path);
  actions.insert(path, 1);
  actions.move(path, path);
  actions.reset(path);
});

test('reset takes a required key only where the initial state must have it', () => {
  actions.reset('rows[id=a || id=b].done');
  actions.reset(`rows[id=${quote(id)}].done`);
  actions.reset('rows[id=a]!.pair[0]');
  actions.reset('rows[*].note');
  actions.reset('size');
  // @ts-expect-error a row that was added would lose it
  actions.reset('rows[*].done');
  // @ts-expect-error the initial row may have no size
  actions.reset('rows[id=a].size.w');
  // @ts-expect-error a key, not a filter
  actions.reset('byId["a=b"]?.done');
  // @ts-expect-error the initial state may have no size
  actions.reset('size?.w');
  // @ts-expect-error no such key
  actions.reset('rows[id=a].dnoe');
});

test('reducers and selectors take markers and unchecked paths', () => {
  type Pick = Action & { id: string };
  reducerAt((action: Pick) => ['byId', must(action.id), 'done'], flag, { initialState });
  reducerAt(unchecked(id), count, { initialState });
  combineReducersAt({ 'size?.w': count }, { initialState });
  expectTypeOf(selectAt(['rows', must(0), 'id'])(initialState)).toEqualTypeOf<string | undefined>();
  expectTypeOf(selectAt(unchecked(id))(initialState)).toBeUnknown();
});

test('the type that is expected of a call does not change its arguments', () => {
  // biome-ignore lint/suspicious/noExplicitAny: this is what console.log takes
  const log = (..._: any[]) => {};
  const size = Promise.resolve(selectAt('size?.w')(initialState));
  expectTypeOf(size).toEqualTypeOf<Promise<number | undefined>>();
  const action: PathAction | undefined = actions.merge('rows[id=a]', { done: true });
  const next: State | undefined = reducerAt('size?.w', count)(initialState, { type: 'tick' });
  log(action, next, actions.set('size', undefined));
  // @ts-expect-error not a number
  log(actions.set('size?.w', 'wide'));
  // @ts-expect-error no such key
  log(selectAt('szie')(initialState));
});
