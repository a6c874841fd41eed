import { at } from './functions/at';
import { get } from './functions/get';
import { has } from './functions/has';
import { hasIn } from './functions/has-in';
import { invoke } from './functions/invoke';
import { matchesProperty } from './functions/matches-property';
import { method } from './functions/method';
import { methodOf } from './functions/method-of';
import { omit } from './functions/omit';
import { pick } from './functions/pick';
import { property } from './functions/property';
import { propertyOf } from './functions/property-of';
import { result } from './functions/result';
import { set } from './functions/set';
import { setWith } from './functions/set-with';
import { toOptic } from './functions/to-optic';
import { toPath } from './functions/to-path';
import { unset } from './functions/unset';
import { update } from './functions/update';
import { updateWith } from './functions/update-with';
import { zipObjectDeep } from './functions/zip-object-deep';

export type { Get } from './types/get';
export type { GetFieldType } from './types/get-field-type';
export type { PropertyPath } from './types/path';
export {
  at,
  get,
  has,
  hasIn,
  invoke,
  matchesProperty,
  method,
  methodOf,
  omit,
  pick,
  property,
  propertyOf,
  result,
  set,
  setWith,
  toOptic,
  toPath,
  unset,
  update,
  updateWith,
  zipObjectDeep,
};

/**
 * Every function on one object, as `import _ from 'lodash'` gives them.
 *
 * @category Import everything
 * @example
 * ```ts
 * import _ from '@pathlens/lodash';
 *
 * _.get({ a: { b: 1 } }, 'a.b'); // => 1
 * ```
 */
export default {
  at,
  get,
  has,
  hasIn,
  invoke,
  matchesProperty,
  method,
  methodOf,
  omit,
  pick,
  property,
  propertyOf,
  result,
  set,
  setWith,
  toOptic,
  toPath,
  unset,
  update,
  updateWith,
  zipObjectDeep,
};
