import {
  type ElementAt,
  get,
  insert,
  modify,
  set,
  upsert,
  type ValidWrite,
  type WriteAt,
} from '../../../src';
import { row, type State, s } from '../data';

const edit = <P extends string>(at: ValidWrite<State, P>, value: WriteAt<State, P>): State =>
  set(s, at, value);
// refused: may be missing
edit('size.w', 1);
// refused: must fit them all
edit('user.*', 1);
edit('user.age', 1);

const put = <S, P extends string>(data: S, at: ValidWrite<S, P>, value: WriteAt<S, P>): S =>
  upsert(data, at, () => value);
// refused: Set the whole member
put(s, 'shape.kind', 'square');
put(s, 'prefs.dark', true);

const change = <P extends string>(
  at: ValidWrite<State, P, 'modify'>,
  value: WriteAt<State, P>,
): State => modify(s, at, () => value);
change('size.w', 1);

const add = <P extends string>(
  at: ValidWrite<State, P, 'insert'>,
  value: ElementAt<State, P>,
): State => insert(s, at, value);
add('rows[0]', row);

export const read = <P extends string>(at: ValidWrite<State, P>) => get(s, at);
