import { createOperations, type Operations } from '@pathlens/core';
import { isPath, type Listener } from './options';
import type { Site } from './site';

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
function* fixedKeys({ root, path }: Listener): Iterable<string> {
  const named: unknown[] = [];
  if (isPath(path)) probes.getAll([named, 0] as unknown, path);
  let node = root;
  for (const key of named.map(nameOf)) {
    if (typeof key !== 'string' || key === 'length' || key[0] === '-') return;
    const own = Object.getOwnPropertyDescriptor(node, key);
    if (own ? !('value' in own) : key in node) return;
    yield key;
    node = Object(own?.value);
  }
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
    const steps = node && this.below.size ? site.stepsFrom(node) : undefined;
    for (const key of (steps ?? this.below).keys()) {
      yield* this.below.get(nameOf(key))?.near(site, steps?.get(key)) ?? [];
    }
  }
}
