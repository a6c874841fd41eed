// What packages that build on core need, and programs that only use it do not.
export { isMarker } from '../path/markers';
export type * from './types';
export * from './values';
export * from './writes';
