// What packages that build on core need, and programs that only use it do not.
export { isMarker } from '../path/markers';
export { refuseArgument } from './arguments';
export type { Callback, Yielded } from './callback-types';
export { appendAll, assignToKeyed } from './collection-writes';
export { leadingKeys } from './leading-keys';
export { type Match, matchesToRead, matchesToWrite } from './matches';
export * from './searches';
export { splitModify } from './split-modify';
export type * from './types';
export * from './values';
export { keysAndWildcards, splitAtWildcards } from './wildcards';
