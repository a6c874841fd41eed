import { readdirSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { included, manifestIn, root } from '../../../../build/packages';

/** One of the `exports` of `pathlens`. */
export interface ServedEntry {
  /** Such as `./tree`. */
  readonly subpath: string;
  /** Its declarations, from the root of `pathlens`. */
  readonly types: string;
  /** Its built JavaScript in this repository, unless it holds only types. */
  readonly script?: string;
}

interface Conditions {
  readonly types?: string;
  readonly default?: string;
  readonly import?: Conditions;
}

function needsNoOtherLibrary(name: string): boolean {
  const peers = Object.keys(manifestIn(join(root, 'packages', name)).peerDependencies ?? {});
  return peers.every((peer) => peer.startsWith('@pathlens/'));
}

/** The packages that a program in the playground can import. The site serves no other library. */
export const servedPackages: readonly string[] = included.filter(needsNoOtherLibrary);

/** The entries that one with a `*` stands for, such as `./lodash/get` for `./lodash/*`. */
function expanded({ subpath, types, script = '' }: ServedEntry): ServedEntry[] {
  return readdirSync(dirname(script), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => {
      const name = file.slice(0, -'.js'.length).replaceAll(sep, '/');
      const fill = (pattern: string): string => pattern.replace('*', name);
      return { subpath: fill(subpath), types: fill(types), script: fill(script) };
    });
}

function served(subpath: string, conditions: Conditions): ServedEntry[] {
  const { types, default: script } = conditions.import ?? conditions;
  const folder = types?.split('/')[2] ?? '';
  if (!types || !servedPackages.includes(folder)) return [];
  const built = script?.replace(`./dist/${folder}`, () => join(root, 'packages', folder, 'dist'));
  const entry = { subpath, types, script: built };
  return subpath.includes('*') ? expanded(entry) : [entry];
}

/** The compiler and the runner share this list, so an import that compiles also runs. */
export const servedEntries: readonly ServedEntry[] = Object.entries(
  manifestIn(root).exports,
).flatMap(([subpath, conditions]) => served(subpath, conditions as Conditions));
