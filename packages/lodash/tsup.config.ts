import type { Options } from 'tsup';
import { code, declarations } from '../../tsup.base';
import { writeSubpaths } from './build/subpaths';

// `require` returns the default export, as it does for lodash: its members can be spied on, and
// that of /fp is the placeholder.
const requireDefault = `module.exports = module.exports.default;
Object.defineProperty(module.exports, 'default', { value: module.exports });`;

const entries = { index: 'src/index.ts', fp: 'src/fp/index.ts' };

export default [
  {
    ...code(entries),
    footer: ({ format }) => (format === 'cjs' ? { js: requireDefault } : {}),
    onSuccess: writeSubpaths,
  },
  declarations(entries),
] satisfies Options[];
