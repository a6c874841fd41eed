import type { Container, Operations } from '@pathlens/core';
import { absent, createOperations, entries, shapeOf } from '@pathlens/core';
import { isCollection, viewKindOf } from '../data/kind';
import { childAt } from '../data/properties';
import type { Match } from './edit';
import { isPath, type Listener } from './options';
import type { Site } from './site';

// Running a listener's path over all the data would make each write cost as much as the data is
// large. So core runs it over cursors, in which a wildcard finds only what the write can affect.

/** What the cursors of one search have in common. */
interface Search {
  readonly site: Site;
  /**
   * The value for a key that is read or written but absent. A read of one still counts as a match,
   * so for a read it is `undefined`, and for a write `absent`.
   */
  readonly whenAbsent: unknown;
  /** The cursor at which each object was first listed, to find cycles. Only `**` needs it. */
  readonly listed?: Map<object, Cursor>;
  cyclic?: boolean;
}

const listsKeys = (node: object): node is { keys(): Iterable<unknown> } =>
  Array.isArray(node) || isCollection(node);

/** An object at one place in the data. */
class Cursor {
  private readonly below: Map<unknown, Cursor> = new Map();
  /** Whether a wildcard found it. */
  chosen = false;

  constructor(
    private readonly search: Search,
    readonly node: object,
    private readonly above?: Cursor,
    /** Whether the write can affect all that is in it. */
    private whole: boolean = false,
  ) {}

  /** A cursor for the child, else the child itself or `absent`. */
  child(key: unknown): unknown {
    const { node, search } = this;
    if (this.below.has(key)) return this.below.get(key);
    // An object's keys are strings. Given `absent` for 7, core asks again for '7'.
    if (typeof key !== 'string' && typeof key !== 'symbol' && !listsKeys(node)) return absent;
    const child = childAt(node, key);
    const touched = search.site.touches(node, key);
    if (!viewKindOf(child)) return child === absent && touched ? search.whenAbsent : child;
    return this.below.set(key, new Cursor(search, child as object, this, touched)).get(key);
  }

  /**
   * The child at a key that the path names, or a list's length. If that is what is being written, a
   * filter or an index from the end may now choose another element. All of the element that is
   * being tested is then affected.
   */
  get(key: unknown): unknown {
    const { site } = this.search;
    let element: Cursor = this;
    while (!element.chosen && element.above) element = element.above;
    element.whole ||= key === 'length' ? this.node === site.holder : site.touches(this.node, key);
    return this.child(key);
  }

  /** The keys that a wildcard finds. */
  keys(): unknown[] {
    const { node } = this;
    if (this.repeats()) return [];
    const steps = this.isWhole() ? undefined : this.search.site.stepsFrom(node);
    if (!steps) return listsKeys(node) ? [...node.keys()] : Object.keys(node);
    const keys = [...steps.keys()];
    if (!Array.isArray(node)) return keys;
    return keys.filter((key) => typeof key === 'number').sort((a, b) => a - b);
  }

  private isWhole(): boolean {
    return this.whole || !!this.above?.isWhole();
  }

  /**
   * Whether to skip this object because it has been listed before. Skipping starts when a cycle is
   * found, since the routes through a cycle are endless.
   */
  private repeats(): boolean {
    const { node, search } = this;
    const first = search.listed?.get(node) ?? this;
    search.listed?.set(node, first);
    if (first === this) return false;
    for (let at = this.above; at && !search.cyclic; at = at.above) search.cyclic = at.node === node;
    return !!search.cyclic;
  }
}

const containerOf = (holds: (node: object) => boolean): Container<Cursor> => ({
  is: (value) => value instanceof Cursor && holds(value.node),
  get: (cursor, key) => cursor.get(key),
  *entries(cursor) {
    for (const key of cursor.keys()) {
      const child = cursor.child(key);
      if (child instanceof Cursor) child.chosen = true;
      if (child !== absent) yield [key, child];
    }
  },
});

const cursors: Operations = /* @__PURE__ */ (() =>
  createOperations([
    { ...containerOf(Array.isArray), length: (list: Cursor) => list.get('length') as number },
    { ...containerOf((node) => shapeOf(node) === 'set'), members: true },
    containerOf(() => true),
  ]))();

/** The matches of a listener's path that the read or write can affect. It may give others too. */
export function matchesAround(site: Site, { root, path }: Listener, whenAbsent: unknown): Match[] {
  if (path === undefined) return [[[], root]];
  // An optic's own functions expect the real data, and all of it.
  if (!isPath(path)) return entries(root as unknown, path as unknown as string);
  const listed = path.includes('**') ? new Map() : undefined;
  return cursors
    .entries(new Cursor({ site, whenAbsent, listed }, root) as unknown, path)
    .map(([keys, value]) => [keys, value instanceof Cursor ? value.node : value]);
}
