import { absent, isUnset } from '../absent';
import { type AnyContainer, type KeyMap, keyMapFor } from '../containers/port';
import { failRun, type Run } from './run';

/** A way from a node to a focus that is not one of its children, such as a user's lens. */
export interface Projection {
  readonly text: string;
  /** Set when `get` builds the focus, so that a callback may have changed it in place. */
  readonly fresh?: boolean;
  get(node: unknown, run: Run): unknown;
  /** Where the children of the focus are values of the data: finds the place of one by its key. */
  parts?(place: Place, run: Run): Place['partAt'];
  /** `before` is the focus that `get` gave for this node. */
  put(node: unknown, focus: unknown, run: Run, before: unknown, parent?: AnyContainer): unknown;
}

/** `node` with `focus` in the place of `before`, which is what the projection got from it. */
export function putBack(
  projection: Projection,
  node: unknown,
  before: unknown,
  focus: unknown,
  run: Run,
  parent?: AnyContainer,
): unknown {
  const mayHaveChanged = !Object.is(before, focus) || (projection.fresh && focus !== absent);
  if (mayHaveChanged) return projection.put(node, focus, run, before, parent);
  // To write the focus of a primitive is to write the primitive, which may be an inherited default.
  const wasWritten = before !== absent && Object.is(run.lastWritten, before);
  if (wasWritten && typeof node !== 'object') run.lastWritten = node;
  return node;
}

/** Up to this many children are searched in a list, which saves a Map for each row of a table. */
const FEW = 8;

/**
 * A position in the data, with the value found there. The places of one read form a tree in which
 * a position stands once, however many routes reach it.
 */
export class Place {
  /** What the data holds. `value` differs from it where a focus is a default. */
  stored: unknown;
  /** The default that the places below were found in, where the data holds nothing. */
  standIn: unknown = absent;
  /** Whether that default also stands for null. */
  nullish?: boolean;
  /** A default that is not stored: writing it here removes the key. */
  removedAs?: { readonly value: unknown };
  children?: Place[];
  projections?: Map<Projection, Place>;
  /** Where the value is put together from parts of the data, as by `struct`: the place of a part. */
  partAt?: (key: unknown) => Place | undefined;
  /** Set on a root below which a part, as of a `struct` or a `sublist`, counts as the place it came from. */
  merges?: boolean;
  /** The key by which it was first found as a focus. */
  foundAs?: unknown;
  /** Whether it is a focus. */
  selected = false;
  /** Whether it is a focus or has one below it. */
  needed = false;
  private index?: KeyMap<Place>;

  /** `above` is the place of the parent, from which `key` leads here, or else the projection `via`. */
  constructor(
    public value: unknown,
    readonly key?: unknown,
    readonly above?: Place,
    readonly via?: Projection,
  ) {
    this.stored = value;
  }

  /** Whether a default here stands in for this node. */
  isUnset(node: unknown): boolean {
    return isUnset(node) || (node === null && this.nullish === true);
  }

  childAt(key: unknown): Place | undefined {
    if (this.index) return this.index.get(key);
    for (const place of this.children ?? [])
      if (place.key === key || Object.is(place.key, key)) return place;
    return undefined;
  }

  /** The place of the child at `key`, which is made on the first call. */
  child(key: unknown, value: unknown, container?: AnyContainer): Place {
    const part = this.partAt?.(key);
    if (part) return part;
    const known = this.childAt(key);
    if (known) {
      // Another route found nothing here, and this one came through a default.
      if (known.stored === absent && value !== absent) known.stored = known.value = value;
      return known;
    }
    const place = new Place(value, key, this);
    if (this.children) this.children.push(place);
    else this.children = [place];
    if (this.index) this.index.set(key, place);
    else if (container?.keyMap || this.children.length > FEW) {
      this.index = keyMapFor<Place>(container);
      for (const each of this.children) this.index.set(each.key, each);
    }
    return place;
  }

  /** The place of a projection's focus, which is made on the first call. */
  project(projection: Projection, value: unknown): Place {
    this.projections ??= new Map();
    const place = this.projections.get(projection) ?? new Place(value, this.key, this, projection);
    this.projections.set(projection, place);
    return place;
  }

  /** Marks it and the places above as leading to a focus. */
  need(): void {
    for (let at: Place | undefined = this; at && !at.needed; at = at.above) at.needed = true;
  }

  select(): void {
    this.selected = true;
    this.need();
  }
}

/** A place that forgets its children, for a read that only needs the keys to where it is. */
export class Trail extends Place {
  override child(key: unknown, value: unknown): Place {
    return new Trail(value, key, this);
  }
}

/** The key array that reaches a place. */
export function keysTo(place: Place, run: Run): unknown[] {
  const keys: unknown[] = [];
  for (let at = place; at.above; at = at.above) {
    if (at.via) failRun(run, 'kind', `No key reaches the focus of ${at.via.text}`);
    keys.push(at.key);
  }
  return keys.reverse();
}
