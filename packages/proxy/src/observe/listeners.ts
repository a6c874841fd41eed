import { createOperations, type Operations, type Target } from '@pathlens/core';
import type { Change, Read } from '../types/events';
import type { Site } from './site';

export interface Listener {
  readonly path?: Target;
  readonly onChange?: (change: Change) => void;
  readonly onRead?: (read: Read) => void;
  readonly signal?: { readonly aborted: boolean };
}

/** Stands for any data, and notes the keys that a path names before it first looks at the data. */
interface Probe {
  readonly named: unknown[];
  readonly depth: number;
}

const probes: Operations = /* @__PURE__ */ createOperations([
  {
    is: () => true,
    get({ named, depth }: Probe, key) {
      named[depth] = key;
      return { named, depth: depth + 1 };
    },
    entries({ named, depth }: Probe) {
      named.length = Math.min(named.length, depth);
      return [];
    },
  },
]);

/** `7` and `'7'` reach the same child. */
const nameOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);

/** The keys that every match of a path starts with, up to one whose value another key can change. */
function fixedKeys(root: object, path: Listener['path']): unknown[] {
  const named: unknown[] = [];
  if (typeof path === 'string' || Array.isArray(path))
    probes.getAll({ named, depth: 0 } as unknown, path as string);
  let node: unknown = root;
  const end = named.map(nameOf).findIndex((key) => {
    if (typeof key !== 'string' || key === 'length' || key[0] === '-') return true;
    const own = Object.getOwnPropertyDescriptor(Object(node), key);
    const computed = own ? !('value' in own) : key in Object(node);
    node = own?.value;
    return computed;
  });
  return (end < 0 ? named : named.slice(0, end)).map(nameOf);
}

/** The listeners on one object, filed under their paths' first keys, so that a write meets few. */
export class Listeners {
  /** Each with a number, which is the order in which they are called. */
  private readonly here: Map<Listener, number> = new Map();
  private readonly below: Map<unknown, Listeners> = new Map();

  add(root: object, listener: Listener, order: number): void {
    let branch: Listeners = this;
    for (const key of fixedKeys(root, listener.path)) {
      const next = branch.below.get(key) ?? new Listeners();
      branch.below.set(key, next);
      branch = next;
    }
    branch.here.set(listener, order);
  }

  /** Those that a site may concern, where these are filed under `node`, or all if there is none. */
  *near(site: Site, node?: object): Iterable<[Listener, number]> {
    for (const entry of this.here) {
      if (entry[0].signal?.aborted) this.here.delete(entry[0]);
      else yield entry;
    }
    if (!this.below.size) return;
    if (!node || (node === site.holder && !site.scope)) {
      for (const branch of this.below.values()) yield* branch.near(site);
      return;
    }
    const written =
      node === site.holder ? [...(site.scope ?? [])].map((key) => [key, undefined] as const) : [];
    for (const [key, child] of new Map([...(site.ways.get(node) ?? []), ...written])) {
      yield* this.below.get(nameOf(key))?.near(site, child) ?? [];
    }
  }
}
