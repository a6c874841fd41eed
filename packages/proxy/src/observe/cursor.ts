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
  /** What an absent key of the site gives. A read of one matches, so for a read it is `undefined`. */
  readonly lacking: unknown;
  /** Where each object was first listed. Only `**` could go on for ever, and needs it. */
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
    // Turning a number down makes core try its string twin, which is how an object spells it.
    if (typeof key !== 'string' && typeof key !== 'symbol' && !listsKeys(node)) return absent;
    const child = childAt(node, key);
    const touched = search.site.touches(node, key);
    if (!viewKindOf(child)) return child === absent && touched ? search.lacking : child;
    return this.below.set(key, new Cursor(search, child as object, this, touched)).get(key);
  }

  /**
   * The child at a key that the path names, or a list's length. If that is being written, a filter
   * or an index from the end may choose differently, for all of the element that it tests.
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

  /** Cuts cycles. The routes through one can be countless, so from then on one place will do. */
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

/** The matches of a listener's path that a site can affect, and maybe others. */
export function matchesAround(site: Site, { root, path }: Listener, lacking: unknown): Match[] {
  if (path === undefined) return [[[], root]];
  // An optic's own functions expect the real data, and all of it.
  if (!isPath(path)) return entries(root as unknown, path as unknown as string);
  const listed = path.includes('**') ? new Map() : undefined;
  return cursors
    .entries(new Cursor({ site, lacking, listed }, root) as unknown, path)
    .map(([keys, value]) => [keys, value instanceof Cursor ? value.node : value]);
}
