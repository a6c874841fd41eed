export { selectAt } from './reading/select-at';
export { watch } from './reading/watch';
export { combineReducersAt } from './reducers/combine-reducers-at';
export { reducerAt } from './reducers/reducer-at';
export { createPathSlice } from './slice/create-path-slice';
export type { PathAction } from './types/actions';
export type { PathSelector } from './types/reading';
export type { PathReducer } from './types/reducers';
export type { PathActions, PathSlice } from './types/slice';
