import { createOperations, type Operations, type Target } from '@pathlens/core';
import type { Change, Read } from '../types/events';
import type { Site } from './site';

export interface Options {
  readonly path?: Target;
  readonly onChange?: (change: Change) => void;
  readonly onRead?: (read: Read) => void;
  readonly signal?: { readonly aborted: boolean };
}

export interface Listener extends Options {
  /** The object at which its keys start. */
  readonly root: object;
  /** Its turn among the listeners that hear one change. */
  readonly order: number;
}

/** Whether it is path text or a key array, which core's operations take alike, and no optic. */
export const isPath = (path: unknown): path is string =>
  typeof path === 'string' || Array.isArray(path);

/** Stands for any data, and notes the keys that a path names before it first looks at the data. */
const probes: Operations = /* @__PURE__ */ createOperations([
  {
    is: () => true,
    get: ([named, depth]: Probe, key): Probe => [Object.assign(named, { [depth]: key }), depth + 1],
    entries([named, depth]: Probe) {
      named.splice(depth);
      return [];
    },
  },
]);

type Probe = [named: unknown[], depth: number];

/** `7` and `'7'` reach the same child. */
const nameOf = (key: unknown): unknown => (typeof key === 'number' ? `${key}` : key);

/** The keys that every match of a path starts with, up to one whose value another key can change. */
function fixedKeys({ root, path }: Listener): unknown[] {
  const named: unknown[] = [];
  if (isPath(path)) probes.getAll([named, 0] as unknown, path);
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
  private readonly here: Set<Listener> = new Set();
  private readonly below: Map<unknown, Listeners> = new Map();

  add(listener: Listener): void {
    let branch: Listeners = this;
    for (const key of fixedKeys(listener)) {
      const next = branch.below.get(key) ?? new Listeners();
      branch.below.set(key, next);
      branch = next;
    }
    branch.here.add(listener);
  }

  /** Those that a site may concern, where these are filed under `node`, or all if there is none. */
  *near(site: Site, node?: object): Iterable<Listener> {
    for (const listener of this.here) {
      if (listener.signal?.aborted) this.here.delete(listener);
      else yield listener;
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
