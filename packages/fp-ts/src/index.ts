export { createFp } from './create-fp';
export { fromMonocle } from './monocle/from-monocle';
export { left, prismFromOption, right, some } from './prisms';
export {
  foldMap,
  getEither,
  getOption,
  modifyF,
  modifyOption,
  setOption,
  toMonocle,
} from './table';
export type { Fp } from './types/fp';
export type {
  MonocleFold,
  MonocleGetter,
  MonocleIso,
  MonocleLens,
  MonocleOptional,
  MonoclePrism,
  MonocleTraversal,
} from './types/monocle';
export type { CallbackSource, PathSource } from './types/targets';
