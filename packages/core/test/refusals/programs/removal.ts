import {
  allOf,
  batch,
  compose,
  eachKey,
  find,
  getAll,
  insert,
  keysWhere,
  type Lens,
  modify,
  move,
  optic,
  partsOf,
  remove,
  rename,
  select,
  set,
  sublist,
  when,
  withDefault,
} from '../../../src';
import { omit } from '../../../src/tree';
import { type Row, row, type State, s } from '../data';

const state = optic<State>();
const rows = state.at('rows[*]');
const name: Lens<State, string> = state.at('user.name');

// refused: Use a path
remove(s, name.compose(optic<string>().at('[?]')));
// refused: Use a path
remove(s, name);
// refused: Use a path
remove(s, state.at('rows[*].id'));
// refused: Use a path
remove(s, rows.compose(optic<Row>().at('id')));
// refused: Use a path
remove(s, compose(rows, 'id', '[?]'));
// refused: Use a path
remove(s, rows.at('id').compose(when((id) => id > 1)));
// refused: Use a path
remove(s, allOf('size', 'user'));
// refused: Use a path
remove(s, state.at('point[*]'));
// refused: Use a path
remove(
  s,
  select((each) => each.user.age),
);
// refused: Use a path
remove(s, partsOf('rows[*].id'));
// refused: Use a path
batch(s, [remove(name)]);
// refused: Use a path
rename(s, name, 'title');
// refused: Use a path
move(s, name, 'tags[+]');
// refused: Use a path
insert(s, state.at('point[0]'), 1);
// refused: is not assignable to type 'State'
export const whole: State = omit(s, [name]);
// refused: Type the data as a Record
modify(s.user, eachKey(), (key) => key.toUpperCase());
// refused: Make the key optional
set(s, state.at('user.age').compose(withDefault(0, { remove: true })), 0);
// refused: length of a tuple
set(
  s.point,
  sublist((n) => n > 0),
  [],
);

getAll(s.user, eachKey());
modify(s.counts, eachKey(), (key) => key.toUpperCase());
set(s, state.at('counts.a').compose(withDefault(0, { remove: true })), 0);
set(s, state.at('user.age').compose(withDefault(0)), 0);
remove(s, rows);
remove(s, rows.at('note'));
remove(s, rows.compose(when((each) => each.done)));
remove(s, state.at('rows').compose(find((each) => each.done)));
remove(s, state.at('rows').compose(sublist((each) => each.done)));
remove(s, state.at('counts.a').compose(withDefault(0)));
remove(s, state.at('counts').compose(keysWhere(/^tmp/)));
remove(s, state.at('**.id'));
remove(s, partsOf('rows[*].note'));
remove(
  s,
  select((each) => each.draft),
);
remove(
  s.rows,
  find((each) => each.done),
);
insert(s, state.at('rows[0]'), row);
export const same: State = omit(s, [rows]);
