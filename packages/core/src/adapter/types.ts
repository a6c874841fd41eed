export type { Fits, InContext, Later, NoContext, Takes, Unless, Writer } from '../types/data-last';
export type { InvalidPath } from '../types/hints';
export type { Marker, Unchecked } from '../types/markers';
export type { IsUndeclared, PathKinds } from '../types/path';
export type { Adapted, Leaf, Seen } from '../types/shapes';
export type { Annotated, AsOptic, IfUndeclared } from '../types/signatures/parts';
export type { Unfrozen } from '../types/unfrozen';
export type { WriteCheck } from '../types/writes/write-check';
