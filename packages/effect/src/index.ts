import './types/collections';

export { containers } from './containers/all';
export { fromOptic } from './from-optic';
export { getOption } from './get-option';
export { modifyEffect } from './modify-effect';
export * from './operations';
export { failure, some, success } from './prisms';
