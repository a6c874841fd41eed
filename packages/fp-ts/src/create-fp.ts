import type { Operations } from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';
import { bindGetEither } from './either';
import { bindFoldMap } from './fold-map';
import { bindModifyF } from './modify-f';
import { bindToMonocle } from './monocle/to-monocle';
import { bindGetOption, bindModifyOption, bindSetOption } from './option';
import type { Fp } from './types/fp';

/**
 * The functions that run a target, bound to a table of operations and so to its containers.
 *
 * @param operations A table of operations, such as that of `pathlens/immutable`.
 * @returns An object with each function bound.
 * @category Use other collections
 * @example
 * ```ts
 * import { createFp } from '@pathlens/fp-ts';
 * import { operations } from '@pathlens/immutable';
 * import * as O from 'fp-ts/lib/Option.js';
 * import { List } from 'immutable';
 *
 * const { getOption } = createFp(operations);
 * getOption('tags[-1]')({ tags: List(['a', 'b']) }); // => O.some('b')
 * ```
 */
export function createFp(operations: Operations): Fp {
  if (!Array.isArray(operations?.containers)) {
    refuseArgument('createFp', 'the table that createOperations returns', operations);
  }
  return {
    getOption: bindGetOption(operations),
    getEither: bindGetEither(operations),
    setOption: bindSetOption(operations),
    modifyOption: bindModifyOption(operations),
    modifyF: bindModifyF(operations),
    foldMap: bindFoldMap(operations),
    toMonocle: bindToMonocle(operations),
  };
}
