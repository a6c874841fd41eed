export { applyPatch } from './apply-patch';
export { diff } from './diff';
export type { PatchOperation } from './operation';
export { fromPointer, toPointer } from './pointer';
