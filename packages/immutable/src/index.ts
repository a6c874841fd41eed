import './types';

export { containers } from './containers/all';
export { persistentMap } from './containers/persistent-map';
export {
  assoc,
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  insert,
  modify,
  modifyAsync,
  move,
  operations,
  reduce,
  remove,
  set,
  transform,
  upsert,
} from './operations';
