import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** The folder names under packages/. */
export const packages: string[] = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/** Those that `pathlens` holds. The other two exist only to be named in `overrides`. */
export const included: string[] = packages.filter((name) => !name.startsWith('lodash.'));

export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, unknown>;
  [field: string]: unknown;
}

export const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
