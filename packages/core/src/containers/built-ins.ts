import { arrays, typedArrays } from './arrays';
import { maps, sets } from './collections';
import { instances, objects } from './objects';
import type { AnyContainer } from './port';

/** In the order that they are asked. The last takes any object. */
export const builtIns: readonly AnyContainer[] = [
  arrays,
  objects,
  maps,
  sets,
  typedArrays,
  instances,
];
