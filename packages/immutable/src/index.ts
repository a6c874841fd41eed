import './types';

export { containers } from './containers/all';
export { persistentMap } from './containers/persistent-map';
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
  operations,
  reduce,
  remove,
  rename,
  set,
  swap,
  transform,
  upsert,
} from './operations';
