import type { Container, Operations, Target } from '@pathlens/core';
import { absent, createOperations, entries, shapeOf } from '@pathlens/core';
import { splitAtWildcards } from '@pathlens/core/adapter';
import { childAt } from '../data/properties';
import type { Graph } from './graph';
import type { Node } from './node';
import { isPath } from './options';
import { type Match, newPlaces } from './places';
import { CountedRepeats, NoRepeats, type Repeats } from './repeats';
import { Site } from './site';

// Running a listener's path over all the data would make each write cost as much as the data is
// large. So core runs it over cursors, in which a wildcard finds only what the write can affect.

/** What the cursors of one run of a path have in common. */
interface Run {
  readonly site: Site;
  /**
   * The value for a key that is read or written but absent. A read of one still counts as a match,
   * so for a read it is `undefined`, and for a write `absent`.
   */
  readonly whenAbsent: unknown;
  /** Whether the path has `**`. */
  readonly searches: boolean;
  repeats: Repeats;
}

export const isSearch = (path: unknown): path is string =>
  typeof path === 'string' && path.includes('**');

/** An object at one place in the data. */
class Cursor {
  private below: Map<unknown, Cursor> | undefined = undefined;
  /** Whether a wildcard found it. */
  private chosen = false;
  /** Whether `**` found it by a link back to an ancestor, which is not followed. */
  private isDeadEnd = false;
  /** What last allowed it to be listed. */
  private listedUnder: Repeats | undefined = undefined;

  constructor(
    private readonly run: Run,
    readonly node: Node,
    private readonly above?: Cursor,
    /** Whether the write can affect all that is in it. */
    private whole: boolean = false,
  ) {}

  /** A cursor for the child, else the child itself or `absent`. */
  child(key: unknown): unknown {
    const { node, run } = this;
    const known = this.below?.get(key);
    if (known) return known;
    if (this.isDeadEnd) return absent;
    // An object's keys are strings. Given `absent` for 7, core asks again for '7'.
    if (typeof key !== 'string' && typeof key !== 'symbol' && node.kind === 'object') return absent;
    const child = node.childAt(key);
    const touched = run.site.touches(node, key);
    if (child === absent) return touched ? run.whenAbsent : absent;
    const below = run.site.graph.nodeFor(child);
    // Core has its own rules for an error, and for a collection that it cannot enter.
    if (!below || shapeOf(child) === 'opaque') return child;
    const cursor = new Cursor(run, below, this, touched);
    this.below ??= new Map();
    this.below.set(key, cursor);
    return cursor;
  }

  /**
   * The child at a key that the path names, or a list's length. If that is what is being written, a
   * filter or an index from the end may now choose another element. All of the element that is
   * being tested is then affected.
   */
  get(key: unknown): unknown {
    const { node, run } = this;
    let element: Cursor = this;
    while (!element.chosen && element.above) element = element.above;
    element.whole ||= key === 'length' ? node === run.site.holder : run.site.touches(node, key);
    return this.child(key);
  }

  /** The children that a wildcard finds. */
  entries(): [key: unknown, child: unknown][] {
    const found: [unknown, unknown][] = [];
    for (const key of this.keys()) {
      let child = this.child(key);
      if (child instanceof Cursor && this.run.searches && this.passes(child.node)) {
        child = Object.assign(new Cursor(this.run, child.node, this), { isDeadEnd: true });
      }
      if (child instanceof Cursor) child.chosen = true;
      if (child !== absent) found.push([key, child]);
    }
    return found;
  }

  private keys(): unknown[] {
    const { node, run } = this;
    const { source, kind } = node;
    const isWhole = this.isWhole();
    // A filter after `**` lists the same cursor as the `**` does, which is no repeat.
    const isListed = this.listedUnder === run.repeats;
    if (this.isDeadEnd || (!isListed && run.repeats.skips(source, isWhole))) return [];
    this.listedUnder = run.repeats;
    const steps = isWhole ? undefined : run.site.stepsFrom(node);
    if (!steps) return kind === 'object' ? Object.keys(source) : [...(source as unknown[]).keys()];
    const keys = steps.map(([key]) => key);
    if (kind !== 'array') return keys;
    return keys.filter((key) => typeof key === 'number').sort((a, b) => a - b);
  }

  private isWhole(): boolean {
    return this.whole || !!this.above?.isWhole();
  }

  private passes(node: Node): boolean {
    return this.node === node || !!this.above?.passes(node);
  }
}

const containerOf = (holds: (node: Node) => boolean): Container<Cursor> => ({
  is: (value) => value instanceof Cursor && holds(value.node),
  get: (cursor, key) => cursor.get(key),
  entries: (cursor) => cursor.entries(),
});

const isSet = ({ kind, source }: Node): boolean =>
  kind === 'collection' && shapeOf(source) === 'set';

const cursors: Operations = /* @__PURE__ */ (() =>
  createOperations([
    {
      ...containerOf(({ kind }) => kind === 'array'),
      length: (list: Cursor) => list.get('length') as number,
    },
    { ...containerOf(isSet), members: true },
    containerOf(({ kind }) => kind !== 'date'),
  ]))();

/** Keeps one match for each key of each object, however many routes lead to that object. */
function onceForEachKey(matches: readonly Match[], root: object): Match[] {
  const isNew = newPlaces();
  return matches.filter(([keys]) => {
    const holder = keys.slice(0, -1).reduce((node, key) => childAt(Object(node), key), root);
    return isNew([holder, ...keys.slice(-1)]);
  });
}

/** Runs a path one wildcard at a time, since an object that one has listed is still new to the next. */
function matchesWithNoRepeats(run: Run, root: Node, path: Target): Match[] {
  let matches: Match[] = [[[], new Cursor(run, root)]];
  for (const piece of splitAtWildcards(path)) {
    run.repeats = new NoRepeats();
    matches = matches.flatMap(([head, from]) =>
      cursors
        .entries(from, piece as unknown as string)
        .map(([keys, value]): Match => [[...head, ...keys], value]),
    );
  }
  return matches;
}

const withData = ([keys, value]: Match): Match => [
  keys,
  value instanceof Cursor ? value.node.source : value,
];

/** The matches of a listener's path that the read or write can affect. It may give others too. */
export function matchesAround(site: Site, root: Node, path: Target, whenAbsent: unknown): Match[] {
  // An optic's own functions expect the real data, and all of it.
  if (!isPath(path)) return entries(root.source as unknown, path as unknown as string);
  const repeats = new CountedRepeats();
  const run: Run = { site, whenAbsent, searches: isSearch(path), repeats };
  const matches = cursors.entries(new Cursor(run, root) as unknown, path);
  if (!repeats.areTooMany) return matches.map(withData);
  return onceForEachKey(matchesWithNoRepeats(run, root, path).map(withData), root.source);
}

/** All the matches of a path: those that a write of any key of its root could affect. */
export const allMatches = (graph: Graph, root: Node, path: Target): Match[] =>
  matchesAround(new Site(graph, root), root, path, absent);
