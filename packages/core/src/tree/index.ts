export { flatten } from './flatten';
export { groupBy } from './group-by';
export { merge } from './merge';
export { missingPaths } from './missing-paths';
export { omit } from './omit';
export { pick } from './pick';
export { prune } from './prune';
export { fromEntries, unflatten } from './unflatten';
export { unknownPaths } from './unknown-paths';
