// These need the place of each match, or wait for promises, so they always run the plain way.
export {
  entries,
  insert,
  insertAll,
  modifyAsync,
  move,
  moveOnto,
  rename,
  swap,
} from '../operations/all';
export { compile } from './compile';
export {
  assign,
  assoc,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  reduce,
  remove,
  set,
  transform,
  upsert,
} from './operations';
export { operations } from './table';
