import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { inheritDocs } from './inherited-docs';
import { writeInternalTypes } from './internal-types';
import { manifestIn } from './packages';

// Builds the package in the current folder. tsup would check and bundle the types once for each
// format, so it makes those of the ESM alone, and they are copied here for the CJS.

const declarationFiles = (): string[] =>
  readdirSync('dist').filter((name) => name.endsWith('.d.ts'));

/** Where a module has only a default export, `require` returns that. */
const forCommonJs = (text: string): string =>
  text
    .replace(/^((?:import|export) .*'\.\/.*)\.js';$/gm, "$1.cjs';")
    .replace(
      /^export \{ default \} from (.*);$/m,
      'import body = require($1);\nexport = body.default;',
    );

rmSync('dist', { recursive: true, force: true });
execSync('tsup', { stdio: 'inherit' });

// Only an entry has code under the name of its declarations.
const built = readdirSync('dist');
const entries = declarationFiles().filter((file) => built.includes(file.replace(/d\.ts$/, 'js')));
for (const entry of entries) {
  const subpath = `/${entry.replace('.d.ts', '')}`.replace('/index', '');
  inheritDocs(`dist/${entry}`, manifestIn('.').name + subpath);
}
writeInternalTypes('dist', entries);

for (const file of declarationFiles()) {
  const text = forCommonJs(readFileSync(`dist/${file}`, 'utf8'));
  writeFileSync(`dist/${file.replace(/ts$/, 'cts')}`, text);
}
