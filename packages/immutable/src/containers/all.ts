import type { Container } from '@pathlens/core';
import { lists } from './lists';
import { maps } from './maps';
import { records } from './records';
import { indexedSeqs, keyedSeqs, setSeqs } from './seqs';
import { sets } from './sets';
import { stacks } from './stacks';

/**
 * The containers for Immutable.js, to pass to `createOperations` along with your own.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { createOperations } from '@pathlens/core';
 * import { containers } from '@pathlens/immutable';
 * import { List } from 'immutable';
 *
 * createOperations([...containers]).get(List([1, 2]), '[-1]'); // => 2
 * ```
 */
export const containers: readonly Container[] = /* @__PURE__ */ Object.freeze([
  maps,
  lists,
  records,
  sets,
  stacks,
  indexedSeqs,
  keyedSeqs,
  setSeqs,
]);
