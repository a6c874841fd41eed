export { absent } from './absent';
export { allOf } from './combinators/all-of';
export { choose } from './combinators/choose';
export { compose } from './combinators/compose';
export { getter, iso, lens, optional, prism, reverseGet, traversal } from './combinators/custom';
export { eachKey } from './combinators/each-key';
export { fieldAt } from './combinators/field-at';
export { find, findOrAppend } from './combinators/find';
export { firstOf } from './combinators/first-of';
export { inverse } from './combinators/inverse';
export { keyIgnoreCase } from './combinators/key-ignore-case';
export { keysWhere } from './combinators/keys-where';
export { lazy } from './combinators/lazy';
export { partsOf } from './combinators/parts-of';
export { select } from './combinators/select';
export { struct } from './combinators/struct';
export { sublist } from './combinators/sublist';
export { when } from './combinators/when';
export { whenShape } from './combinators/when-shape';
export { withDefault } from './combinators/with-default';
export { classInstances } from './containers/class-instances';
export type { Container } from './containers/port';
export { PathError, type PathErrorCode } from './error';
export { createOperations } from './operations/create-operations';
export type { Operations } from './operations/operations';
export {
  assign,
  assoc,
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  insert,
  insertAll,
  modify,
  modifyAsync,
  move,
  moveOnto,
  reduce,
  remove,
  rename,
  set,
  swap,
  transform,
  upsert,
} from './operations/table';
export { optic } from './optic/optic';
export { filtersOf } from './path/filters';
export { maybe, must, unchecked } from './path/markers';
export { formatPath, quote, toKeys } from './path/text';
export type * from './types/public';
export { shallowCopy } from './values/shallow-copy';
export { shapeOf } from './values/shape';
export { batch } from './writers/batch';
export { mutate } from './writers/mutate';
