import type { Target } from '@pathlens/core';
import { leadingKeys } from '@pathlens/core/adapter';
import { describe, expectFunction, fail } from '../error';
import { chain } from '../table';
import { isPlain } from '../values';
import type { Reducer } from './mount';

/** A reducer, and where `combineReducersAt` runs it. */
export interface Mount {
  readonly path: string;
  /** The path, parsed once. */
  readonly target: Target;
  readonly reducer: Reducer;
}

/** A place in the state. Either a reducer is mounted there, or some are further down. */
export interface Branch {
  readonly key: string;
  readonly mount: Mount | undefined;
  readonly below: readonly Branch[];
}

/** A mount, with the keys of its path as text, since `0` and `'0'` reach the same child. */
type Placed = readonly [keys: readonly string[], mount: Mount];

function placed([path, reducer]: [string, Reducer]): Placed {
  expectFunction(reducer, `The reducer at '${path}'`);
  const { keys, isWhole } = leadingKeys(path);
  if (!isWhole) fail('kind', 'A reducer is mounted at a path of plain keys and indexes', path);
  return [keys.map(String), { path, target: chain(path), reducer }];
}

/** The branch of mounts whose paths start with the same `depth` keys, of which `key` is the last. */
function branchOf(key: string, mounts: readonly Placed[], depth: number): Branch {
  const ending = mounts.findIndex(([keys]) => keys.length === depth);
  if (ending >= 0 && mounts.length > 1) {
    const [first, second] = [mounts[0][1].path, mounts[ending || 1][1].path];
    fail('unsupported', `The reducers at '${first}' and '${second}' overlap`, second);
  }
  if (ending >= 0) return { key, mount: mounts[0][1], below: [] };

  const byKey = new Map<string, Placed[]>();
  for (const each of mounts) {
    const [keys] = each;
    if (!byKey.has(keys[depth])) byKey.set(keys[depth], []);
    byKey.get(keys[depth])?.push(each);
  }
  const below = Array.from(byKey, ([next, group]) => branchOf(next, group, depth + 1));
  return { key, mount: undefined, below };
}

/** The reducers, arranged by their paths. No path may hold another. */
export function treeOf(reducers: Record<string, Reducer>): Branch {
  if (!isPlain(reducers)) {
    fail('syntax', `combineReducersAt takes an object of reducers, found ${describe(reducers)}`);
  }
  return branchOf('', Object.entries(reducers).map(placed), 0);
}
