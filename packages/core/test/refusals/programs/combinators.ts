import {
  allOf,
  type Creatable,
  fieldAt,
  findOrAppend,
  get,
  keyIgnoreCase,
  keysWhere,
  type Lens,
  modify,
  optic,
  type PathTo,
  partsOf,
  remove,
  set,
  struct,
  type Traversal,
  upsert,
} from '../../../src';
import { type Row, row, type State, s } from '../data';

const state = optic<State>();
const second = state.at('rows').compose(findOrAppend((each) => each.id === 2));
const named = state.at('byId').compose(keyIgnoreCase('a'));

// refused: may be missing
set(s, second.at('done'), true);
// refused: may be missing
set(s, named.at('done'), true);
set(s, second, row);
set(s, second.at('?.done'), true);
set(s, named, row);
upsert(
  s.rows,
  findOrAppend((each) => each.id === 2),
  (was) => was ?? row,
);
set(s.counts, keyIgnoreCase('a'), 1);
export const maybe: Creatable<Row[], Row> = findOrAppend((each) => each.done);

// refused: must fit them all
set(s.user, keysWhere(/a/), 1);
set(
  s.counts,
  keysWhere((key) => key.startsWith('a')),
  1,
);
remove(s.draft, keysWhere(/^note/));
remove(s, allOf('size', 'tags'));
export const some: Traversal<Record<string, number>, number> = keysWhere(/a/);

// refused: must fit them all
modify(s, partsOf('fields[*].value'), (values) => values.reverse());
// refused: Set the whole member
modify(s, partsOf(state.at('shapes[*].kind')), (kinds) => kinds.reverse());
get(s, partsOf('fields[*].value'));
set(s, partsOf('sparse[*].id'), [1]);
modify(s, partsOf(state.at('shapes[*].radius')), (radii) => radii.reverse());
export const ids: Lens<State, number[]> = partsOf('rows[*].id');

// refused: Write size?.
modify(s, struct({ w: 'size.w' }), () => ({ w: 1 }));
// refused: Write size?.
set(s, struct({ w: state.at('size.w') }), { w: 1 });
// refused: Set the whole member
set(s, struct({ kind: 'shape.kind' }), { kind: 'square' });
get(s, struct({ w: 'size.w', kind: 'shape.kind' }));
set(s, struct({ name: 'user.name', age: state.at('user.age'), w: 'size?.w' }), {
  name: 'Ada',
  age: 1,
  w: 1,
});

export const type = <S, P extends string>(form: S, name: PathTo<S, P, string>): S =>
  set(form, fieldAt(name), 'x');
