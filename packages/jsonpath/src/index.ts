export { jsonPath } from './json-path';
export { locate, query } from './query';
