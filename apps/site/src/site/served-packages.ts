import { join } from 'node:path';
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

function served(subpath: string, conditions: Conditions): ServedEntry[] {
  const { types, default: script } = conditions.import ?? conditions;
  const folder = types?.split('/')[2] ?? '';
  if (!types || subpath.includes('*') || !servedPackages.includes(folder)) return [];
  const built = script?.replace(`./dist/${folder}`, () => join(root, 'packages', folder, 'dist'));
  return [{ subpath, types, script: built }];
}

/** The compiler and the runner share this list, so an import that compiles also runs. */
export const servedEntries: readonly ServedEntry[] = Object.entries(
  manifestIn(root).exports,
).flatMap(([subpath, conditions]) => served(subpath, conditions as Conditions));
