import './types';

export { containers } from './containers/all';
export { persistentMap } from './containers/persistent-map';
export {
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  operations,
  reduce,
  remove,
  set,
  upsert,
} from './operations';
