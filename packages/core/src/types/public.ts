// The types that the main entry exports.
export type { ContainerTypes } from './container-types';
export type { Deferred } from './data-last';
export type { Paths, PathTo } from './fields';
export type {
  Creatable,
  FieldTraversal,
  Fold,
  Getter,
  Iso,
  Kind,
  Lens,
  Optic,
  Optional,
  OptionalField,
  OptionalGetter,
  Prism,
  Traversal,
} from './kinds';
export type { ElementAt } from './lists';
export type { FocusAt, KeyAt, Path, Quoted, ValidPath, ValueAt } from './path';
export type { Target } from './targets';
export type { ValidWrite } from './writes/check';
export type { WritableKind } from './writes/optics';
export type { ContainerParents } from './writes/parents';
export type { WriteAt } from './writes/value';
