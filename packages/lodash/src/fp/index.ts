import { toPath } from '../functions/to-path';
import { matchesProperty, method, methodOf } from './makers';
import { __ } from './placeholder';
import {
  at,
  get,
  getOr,
  has,
  hasIn,
  invoke,
  invokeArgs,
  omit,
  pick,
  propertyOf,
  result,
} from './readers';
import { set, setWith, unset, update, updateWith, zipObjectDeep } from './writers';

export {
  __,
  __ as placeholder,
  at,
  at as paths,
  at as props,
  get,
  get as path,
  get as prop,
  get as property,
  getOr,
  getOr as pathOr,
  getOr as propOr,
  has,
  hasIn,
  invoke,
  invokeArgs,
  matchesProperty,
  matchesProperty as pathEq,
  matchesProperty as propEq,
  method,
  methodOf,
  omit,
  omit as omitAll,
  pick,
  pick as pickAll,
  propertyOf,
  result,
  set,
  set as assoc,
  set as assocPath,
  setWith,
  toPath,
  unset,
  unset as dissoc,
  unset as dissocPath,
  update,
  updateWith,
  zipObjectDeep,
};

/**
 * Every function on one object. As in lodash/fp, that object is also the placeholder.
 *
 * @category Import everything
 * @example
 * ```ts
 * import fp from '@pathlens/lodash/fp';
 *
 * fp.set('a.b', 1, {}); // => { a: { b: 1 } }
 * ```
 */
export default /* @__PURE__ */ Object.assign(__, {
  __,
  assoc: set,
  assocPath: set,
  at,
  dissoc: unset,
  dissocPath: unset,
  get,
  getOr,
  has,
  hasIn,
  invoke,
  invokeArgs,
  matchesProperty,
  method,
  methodOf,
  pathEq: matchesProperty,
  propEq: matchesProperty,
  omit,
  omitAll: omit,
  path: get,
  pathOr: getOr,
  paths: at,
  pick,
  pickAll: pick,
  placeholder: __,
  prop: get,
  propOr: getOr,
  property: get,
  propertyOf,
  props: at,
  result,
  set,
  setWith,
  toPath,
  unset,
  update,
  updateWith,
  zipObjectDeep,
});
