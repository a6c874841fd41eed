import './types/collections';

export { containers } from './containers/all';
export { fromOptic } from './from-optic';
export { getOption } from './get-option';
export { modifyEffect } from './modify-effect';
export { operations } from './operations';
export { failure, some, success } from './prisms';
export { entries, first, get, getAll, getOr, getOrThrow, has, reduce } from './reads';
export {
  assign,
  assoc,
  insert,
  insertAll,
  modify,
  modifyAsync,
  move,
  moveOnto,
  remove,
  rename,
  set,
  swap,
  transform,
  upsert,
} from './writes';
