import {
  absent,
  type Container,
  createOperations,
  entries,
  type Operations,
  type Target,
} from '@pathlens/core';
import { childAt, isCollection } from '../data/children';
import { shapeOf } from '../data/shape';
import type { Scope } from './edit';
import type { Ways } from './ways';

// Running a listener's path over all the data would make each write cost as much as the data is
// large. So core runs it over cursors, in which a wildcard finds only what the write can affect.

/** A write or read of some keys of `holder`. */
export interface Site {
  readonly root: object;
  readonly holder: object;
  readonly scope: Scope;
  readonly ways: Ways;
  /** Whether the keys in scope match even when they are absent. */
  readonly assumed?: boolean;
}

/** What the cursors of one run have in common. */
interface Walk {
  readonly site: Site;
  readonly listed: Map<object, Cursor>;
  cyclic: boolean;
}

/** An object at one place in the data. */
export class Cursor {
  private readonly below: Map<unknown, Cursor> = new Map();

  constructor(
    private readonly walk: Walk,
    readonly node: object,
    readonly above?: Cursor,
    /** Whether it is part of what is written. */
    private readonly written: boolean = false,
  ) {}

  /** A cursor for the child, else the child itself or `absent`. */
  child(key: unknown): unknown {
    const { node, walk } = this;
    const known = this.below.get(key);
    if (known) return known;
    // Turning a number down makes core try its string twin, which is how an object spells it.
    if (!isCollection(node) && !Array.isArray(node) && typeof key !== 'symbol') {
      if (typeof key !== 'string') return absent;
    }
    const child = childAt(node, key);
    if (child === absent) return walk.site.assumed && this.inScope(key) ? undefined : absent;
    if (!shapeOf(child)) return child;
    const cursor = new Cursor(walk, child as object, this, this.written || this.inScope(key));
    this.below.set(key, cursor);
    return cursor;
  }

  inScope(key: unknown): boolean {
    const { holder, scope } = this.walk.site;
    return this.node === holder && (!scope || scope.includes(key));
  }

  /** The keys that a wildcard finds. */
  keys(): unknown[] {
    const { node } = this;
    const { holder, scope, ways } = this.walk.site;
    if (this.repeats()) return [];
    if (this.written || (node === holder && !scope)) {
      return isCollection(node) || Array.isArray(node) ? [...node.keys()] : Object.keys(node);
    }
    const keys = [...((node === holder ? scope : ways.get(node)?.keys()) ?? [])];
    if (!Array.isArray(node)) return keys;
    return keys.filter((key) => typeof key === 'number').sort((a, b) => a - b);
  }

  /** Cuts cycles. The routes through one can be countless, so from then on one place will do. */
  private repeats(): boolean {
    const { node, walk } = this;
    const first = walk.listed.get(node) ?? this;
    walk.listed.set(node, first);
    if (first === this) return false;
    for (let at = this.above; at && !walk.cyclic; at = at.above) walk.cyclic = at.node === node;
    return walk.cyclic;
  }
}

const containerOf = (holds: (node: object) => boolean): Container<Cursor> => ({
  is: (value) => value instanceof Cursor && holds(value.node),
  get: (cursor, key) => cursor.child(key),
  *entries(cursor) {
    for (const key of cursor.keys()) {
      const child = cursor.child(key);
      if (child !== absent) yield [key, child];
    }
  },
});

const cursorOperations = (): Operations =>
  createOperations([
    {
      ...containerOf(Array.isArray),
      length: (cursor: Cursor) => (cursor.node as unknown[]).length,
    },
    { ...containerOf((node) => node instanceof Set), members: true },
    containerOf(() => true),
  ]);

const cursors: Operations = /* @__PURE__ */ cursorOperations();

/** A focus of a listener's target. */
export interface Focus {
  readonly keys: readonly unknown[];
  readonly value: unknown;
  /** The objects that its keys are read from, starting with the root. */
  readonly trail: readonly Cursor[];
}

/** The foci of a target that a site can affect, and maybe others. */
export function fociAround(site: Site, target: Target): Focus[] {
  const top = new Cursor({ site, listed: new Map(), cyclic: false }, site.root);
  // An optic's own functions expect the real data, and all of it.
  const found: [unknown[], unknown][] =
    typeof target === 'string' || Array.isArray(target)
      ? cursors.entries(top as unknown, target as string)
      : entries(site.root as unknown, target as unknown as string);
  return found.map(([keys, value]) => {
    const trail: Cursor[] = [];
    for (let at: unknown = top; at instanceof Cursor && trail.length < keys.length; ) {
      at = at.child(keys[trail.push(at) - 1]);
    }
    return { keys, value: value instanceof Cursor ? value.node : value, trail };
  });
}
