import { rmSync } from 'node:fs';
import { library } from '../../tsup.base';
import { writeSubpaths } from './build/subpaths';

// `require` returns the default export, as it does for lodash: its members can be spied on, and
// that of /fp is the placeholder.
const requireDefault = `module.exports = module.exports.default;
Object.defineProperty(module.exports, 'default', { value: module.exports });`;

// tsup's own cleaning runs twice, and the second time could delete the subpaths' declarations.
rmSync('dist', { recursive: true, force: true });

export default library(
  { index: 'src/index.ts', fp: 'src/fp/index.ts' },
  {
    clean: false,
    footer: ({ format }) => (format === 'cjs' ? { js: requireDefault } : {}),
    onSuccess: writeSubpaths,
  },
);
