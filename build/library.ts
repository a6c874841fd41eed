import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

// Builds the package in the current folder. tsup would check and bundle the types once for each
// format, so it makes those of the ESM alone, and they are copied here for the CJS.

rmSync('dist', { recursive: true, force: true });
execSync('tsup', { stdio: 'inherit' });
for (const file of readdirSync('dist').filter((name) => name.endsWith('.d.ts'))) {
  const text = readFileSync(`dist/${file}`, 'utf8').replace(
    /^((?:import|export) .*'\.\/.*)\.js';$/gm,
    "$1.cjs';",
  );
  writeFileSync(`dist/${file.replace(/ts$/, 'cts')}`, text);
}
