// Built from the lodash package's source, so that the tarball has no dependency.
import type { SetAt } from '../../lodash/src/functions/set';
import { write } from '../../lodash/src/write/write';

/** lodash.set writes `constructor` and `prototype`, which only on a function is more than a key. */
const stops = (key: PropertyKey, node: unknown): boolean =>
  key === '__proto__' || (key === 'prototype' && typeof node === 'function');

const set: SetAt = (object: object, path: unknown, value: unknown) =>
  write(object, path, value, undefined, stops);

export default set;
