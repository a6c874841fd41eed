export { toRaw } from './data/raw';
export { ignoreCase } from './ignore-case';
export { observe } from './observe/observe';
export type { Change, Read } from './types/events';
export type { IgnoringCase, WithFallback } from './types/views';
export { withFallback } from './with-fallback';
