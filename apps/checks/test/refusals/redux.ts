import { optic, type ValidWrite, type WriteAt } from '@pathlens/core';
import { combineReducersAt, createPathSlice, reducerAt } from '@pathlens/redux';
import type { Action, Reducer } from 'redux';

type Row = { id: number; done: boolean; note?: string };
type State = {
  user: { name: string; age: number };
  size?: { w: number; h: number };
  prefs?: { dark?: boolean; volume?: number };
  rows: Row[];
  counts: Record<string, number>;
  tags?: string[];
  seen?: Set<string>;
  pair: [number, number];
  either: string[] | number[];
  draft?: Row;
  reply: { ok: true; body: string } | { ok: false; code: number };
  field: { type: 'text'; value: string } | { type: 'number'; value: number };
};
declare const initialState: State;
declare const row: Row;
declare const text: string;
const { actions } = createPathSlice({ name: 'app', initialState });

// refused: Write size?. to do nothing there, or [size]! to throw
actions.set('size.w', 1);
// refused: must fit them all
actions.set('user.*', 1);
// refused: Set the whole member
actions.set('reply.ok', false);
// refused: as const
actions.set(text, 1);
actions.set('size?.w', 1);
actions.set('prefs.dark', true);
actions.set(['counts', text], 1);

export const write = <P extends string>(path: ValidWrite<State, P>, value: WriteAt<State, P>) =>
  actions.set(path, value);

// refused: This key is required
actions.remove('user.name');
// refused: This key is required
actions.remove('pair[0]');
actions.remove('rows[done=true]');
actions.remove('rows[*].note');
actions.remove('counts.a');

// refused: may be missing
actions.merge('size', { w: 1 });
// refused: may be missing
actions.merge('rows[0]', { done: true });
// refused: Set the whole member
actions.merge('reply', { ok: false });
// refused: must fit them all
actions.merge('user', { name: undefined });
actions.merge('size', { w: 1, h: 1 });
actions.merge('size[?]', { w: 1 });
actions.merge('[size]!', { w: 1 });
actions.merge('rows[0]!', { done: true });
actions.merge('rows[id=1]', { done: true });
actions.merge('counts', { a: 1 });
actions.merge('', { rows: [row], pair: [1, 2] });
export const edit = (changes: Partial<Row>) => actions.merge('rows[id=1]', changes);

// refused: may be missing
actions.append('seen', 'a');
// refused: length of a tuple
actions.append('pair', 1);
// refused: must fit them all
actions.append('either', 1);
actions.append('tags', 'a');
actions.append('rows', row, row);

// refused: must fit them all
actions.insert('either[0]', 1);
// refused: This key is required
actions.move('user.age', 'counts.a');
// refused: End its path with [?]
actions.move('draft', 'rows[+]');
actions.insert('rows[0]', row);
actions.move('rows[id=1]', 'rows[0]');

// refused: may be missing
actions.increment('size.w');
// refused: may be missing
actions.toggle('rows[0].done');
// refused: Set the whole member
actions.toggle('reply.ok');
actions.increment('counts.a');
actions.increment('prefs.volume');
actions.toggle('rows[0]?.done');
actions.toggle('rows[id=1].done');

// refused: Reset that parent
actions.reset('size.w');
// refused: may be missing
actions.reset('rows[0].note');
// refused: or pick the row with a filter
actions.reset('rows[*].done');
// refused: must fit them all
actions.reset('field.value');
actions.reset();
actions.reset('rows[id=1].done');
actions.reset('user.name');
actions.reset('size');
actions.reset('rows[id=1]');
actions.reset('rows[*].note');

declare const count: Reducer<number>;
declare const rowReducer: Reducer<Row>;
type Picked = Action & { index: number };

// refused: may be missing
reducerAt('size.w', count, { initialState });
// refused: may be missing
reducerAt(optic<State>().at('size.w'), count);
// refused: may be missing
reducerAt('size.w', count)(initialState, { type: 'tick' });
// refused: may be missing
reducerAt((action: Picked) => ['rows', action.index, 'id'], count, { initialState });
// refused: may be missing
combineReducersAt({ 'size.w': count }, { initialState });
reducerAt('user.age', count, { initialState });
reducerAt('rows[*].id', count, { initialState });
reducerAt(optic<State>().at('rows[0]'), rowReducer);
reducerAt((action: Picked) => ['rows', action.index], rowReducer, { initialState });
reducerAt('user.age', count)(initialState, { type: 'tick' });
reducerAt('user.age', count)(undefined, { type: 'tick' });
combineReducersAt({ 'user.age': count, 'counts.a': count }, { initialState });
combineReducersAt({ 'a.b': count });
