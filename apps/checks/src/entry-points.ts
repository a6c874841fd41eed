import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn } from '../../../build/packages';

export interface EntryPoint {
  specifier: string;
  /** The declarations of its ES module. */
  types: string;
}

/** Every entry point of a built package but /internal, with the patterns in `exports` spelled out. */
export function entryPointsOf(folder: string): EntryPoint[] {
  const { name, exports } = manifestIn(folder);
  const files = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
    .map((file) => `./dist/${file.replaceAll('\\', '/')}`)
    .sort();
  return Object.entries(exports).flatMap(([subpath, target]) => {
    const { types, default: code } = (target as { import?: Record<string, string> }).import ?? {};
    if (!types || !code) return [];
    const [before, after] = types.split('*');
    const stars =
      after === undefined
        ? ['']
        : files
            .filter((file) => file.startsWith(before) && file.endsWith(after))
            .map((file) => file.slice(before.length, -after.length));
    return stars.map((star) => ({
      specifier: name + subpath.slice(1).replace('*', star),
      types: join(folder, types.replace('*', star)),
    }));
  });
}
