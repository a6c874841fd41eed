// The types that the main entry exports.
export type { ContainerTypes } from './container-types';
export type { Deferred } from './data-last';
export type { Paths, PathTo } from './fields';
export type {
  Fold,
  Getter,
  Iso,
  Kind,
  Lens,
  Optic,
  Optional,
  OptionalGetter,
  Prism,
  Traversal,
} from './kinds';
export type { ElementAt } from './lists';
export type { FocusAt, KeyAt, Path, PathKinds, ValidPath, ValueAt } from './path';
export type { ValidWrite, WriteAt } from './strict/checks';
export type { WritableKind } from './strict/optics';
export type { ContainerParents } from './strict/parents';
export type { Settings } from './strict/settings';
export type { WriteCheck } from './strict/write-check';
export type { Target } from './targets';
