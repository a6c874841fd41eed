import {
  allOf,
  batch,
  compose,
  find,
  insert,
  keysWhere,
  type Lens,
  move,
  optic,
  partsOf,
  remove,
  rename,
  select,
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
