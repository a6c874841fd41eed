import {
  allOf,
  batch,
  type Creatable,
  compose,
  find,
  firstOf,
  get,
  getAll,
  type Lens,
  modify,
  type Optional,
  optic,
  remove,
  set,
  type Traversal,
  when,
  withDefault,
} from '../../../src';
import { type Row, row, type State, s, text } from '../data';

const state = optic<State>();
const width = state.at('size.w');
const third = state.at('rows[3]');
const done = optic<Row>().at('done');

// refused: may be missing
set(s, width, 1);
// refused: may be missing
batch(s, [set(width, 1)]);
// refused: may be missing
set(s, state.at('size').at('w'), 1);
// refused: may be missing
set(s, third.at('done'), true);
// refused: Put .at('[?]') or withDefault between
set(s, third.compose(done), true);
// refused: Put .at('[?]') or withDefault between
set(s, compose(third, done), true);
// refused: Start the path with ?.
modify(s, third.at('note').compose(withDefault('')), (note) => note.trim());
// refused: Set the whole member
modify(s, state.at('shape').at('kind'), () => 'square');
// refused: must fit them all
set(s, state.at('fields[*].value'), 'x');
// refused: not assignable to parameter of type 'number'
set(s, state.at('headed[+]'), 'x');
// refused: as const
set(s, state.at(text), 1);
// refused: must fit them all
set(s, allOf('user.name', 'user.age'), 1);
// refused: may be missing
set(s, firstOf('size.w', 'user.age'), 1);
// refused: may be missing
export const settable: Optional<State, number> = width;

export const read: number | undefined = get(s, width);
export const values: (string | number)[] = getAll(s, state.at('fields[*].value'));
get(s, third.compose(done));
modify(s, width, (w) => w + 1);
modify(s, third.at('done'), (was) => !was);
modify(s, third.compose(done), (was) => !was);
remove(s, third.at('note'));
set(s, third, row);
set(s, third.at('?.done'), true);
set(s, state.at('rows[3][?]').compose(done), true);
set(s, third.compose(when((each) => each.done)).at('id'), 1);
set(s, third.compose(withDefault(row)).at('done'), true);
set(s, compose(third, withDefault(row), done), true);
set(
  s,
  state
    .at('size')
    .compose(withDefault({ w: 1, h: 1 }))
    .at('w'),
  5,
);
set(s, state.at('size?.w'), 1);
set(s, state.at('prefs').at('dark'), true);
set(s, state.at('groups.a').at('[+]'), 'x');
set(
  s,
  state
    .at('rows')
    .compose(find((each) => each.done))
    .at('id'),
  1,
);
set(s, allOf('user.name', 'shape.label'), 'x');
modify(s, state.at('counts.a').compose(withDefault(0)), (n) => n + 1);

export const age: Lens<State, number> = state.at('user').at('age');
// refused: Type 'Creatable<State, Row
export const maybe: Optional<State, Row> = third;
// refused: Type 'Creatable<State, Row
export const each: Traversal<State, Row> = third;
// refused: Type 'Creatable<State[], Row
export const ofEach: Traversal<State[], Row> = optic<State[]>().at('[*].byId.a');
export const creating: Creatable<State, Row> = third;
// refused: Start the path with ?.
set(s, creating.at('done'), true);
// refused: Start the path with ?.
set(s, third.compose(optic()).at('done'), true);
export const present: Optional<State, Row> = third.at('[?]');
export const count: Optional<State, number> = state.at('counts.a');
export const size: Optional<State, State['size']> = state.at('size');
export const done3: Optional<State, boolean> = third.at('?.done');
export const ids: Traversal<State, number> = state.at('rows[*].id');
export const filled: Lens<number | undefined, number> = withDefault(0);
export const boxed = <T>(box: { value: T }) => {
  const value = optic<{ value: T }>().at('value');
  return modify(box, value, (same) => same);
};

// refused: must fit them all
set(s, optic<State>().at('user.*').at('[?]'), 1);
set(s, optic<State>().at('draft').at('[?]').at('done'), true);
