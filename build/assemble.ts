import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { included, manifestIn, root } from './packages';

/** `@pathlens/core/tree` is `pathlens/tree`, and `@pathlens/redux` is `pathlens/redux`. */
export const allInOneNames = (text: string): string =>
  text.replace(/@pathlens\/core\b/g, 'pathlens').replace(/@pathlens\/(?!lodash\.)/g, 'pathlens/');

/**
 * Fills `folder`/dist with the built packages. Adapters then import core as `pathlens`, the
 * package's own name, so every subpath shares one copy of it.
 */
export function assemble(folder: string): void {
  const dist = join(folder, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const name of included) {
    cpSync(join(root, 'packages', name, 'dist'), join(dist, name), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    writeFileSync(join(dist, file), allInOneNames(readFileSync(join(dist, file), 'utf8')));
  }
}

/** Writes the whole `pathlens` package into a new folder, with nothing left to build. */
export function stage(folder: string): void {
  assemble(folder);
  for (const file of ['README.md', 'LICENSE']) cpSync(join(root, file), join(folder, file));
  const { scripts, devDependencies, packageManager, ...published } = manifestIn(root);
  writeFileSync(join(folder, 'package.json'), JSON.stringify(published, null, 2));
}
