import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { allInOneNames } from '../../../../build/assemble';
import { root } from '../../../../build/packages';
import { type Files, LIBRARIES } from '../compiler/files';
import { servedEntries, servedPackages } from './served-packages';

/** The built declarations, laid out as `npm install pathlens` leaves them. */
function installedPackage(): Files {
  const exports = Object.fromEntries(
    servedEntries.map(({ subpath, types }) => [subpath, { types }]),
  );
  const files: Files = {
    '/node_modules/pathlens/package.json': JSON.stringify({ name: 'pathlens', exports }),
  };
  for (const folder of servedPackages) {
    const dist = join(root, 'packages', folder, 'dist');
    for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
      if (!file.endsWith('.d.ts')) continue;
      const path = `/node_modules/pathlens/dist/${folder}/${file.replaceAll(sep, '/')}`;
      files[path] = allInOneNames(readFileSync(join(dist, file), 'utf8'));
    }
  }
  return files;
}

/** One of TypeScript's own `lib` files, and all that it refers to. */
function addLibrary(files: Files, file: string): Files {
  const folder = dirname(createRequire(import.meta.url).resolve('typescript'));
  const text = readFileSync(join(folder, file), 'utf8');
  files[`/${file}`] = text;
  for (const [, name] of text.matchAll(/^\/\/\/ <reference lib="(.+)"/gm)) {
    if (!files[`/lib.${name}.d.ts`]) addLibrary(files, `lib.${name}.d.ts`);
  }
  return files;
}

/** Every file that the compiler in the browser can read. */
export const declarations = (): Files => LIBRARIES.reduce(addLibrary, installedPackage());
