import { absent, isUnset } from '../absent';
import { type AnyContainer, type KeyMap, keyMapFor } from '../containers/port';
import type { Projection } from './projection';
import { failRun, type Run } from './run';

/** What `withDefault` has said about a place. */
export interface Fallback {
  /** What is shown where the data holds nothing. */
  readonly value: unknown;
  /** Whether the default stands in for this node. */
  standsFor(node: unknown): boolean;
  /** Whether writing this value removes the key. */
  removes(value: unknown): boolean;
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
  fallback?: Fallback;
  children?: Place[];
  /** The places of what is computed from the value, as by a user's lens. */
  projections?: Place[];
  /** Set on a root below which a part, as of a `struct` or a `sublist`, counts as the place it came from. */
  merges?: boolean;
  /** Whether it is a focus. */
  selected = false;
  /** Whether it is a focus or has one below it. */
  needed = false;
  /** Set on a `Projected` place. */
  declare readonly via?: Projection;
  private index?: KeyMap<Place>;

  /** `above` is the place of the parent, from which `key` leads here. */
  constructor(
    public value: unknown,
    readonly key?: unknown,
    readonly above?: Place,
  ) {
    this.stored = value;
  }

  /** Whether a default here would stand in for this node. */
  isUnset(node: unknown): boolean {
    return this.fallback ? this.fallback.standsFor(node) : isUnset(node);
  }

  /** The value in which the places below were found: a default, where the data holds nothing. */
  get holder(): unknown {
    return this.fallback?.standsFor(this.stored) ? this.fallback.value : this.stored;
  }

  childAt(key: unknown): Place | undefined {
    if (this.index) return this.index.get(key);
    for (const place of this.children ?? [])
      if (place.key === key || Object.is(place.key, key)) return place;
    return undefined;
  }

  /** The place of the child at `key`, which is made on the first call. */
  child(key: unknown, value: unknown, container?: AnyContainer): Place {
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

  /** Marks it and the places above as leading to a focus. */
  need(): void {
    for (let at: Place | undefined = this; at && !at.needed; at = at.above) at.needed = true;
  }

  select(): void {
    this.selected = true;
    this.need();
  }
}

/** The place of a projection's focus. */
export class Projected extends Place {
  /** Where the focus is put together from parts of the data, as by `struct`: the place of a part. */
  partAt?: (key: unknown) => Place | undefined;

  constructor(
    value: unknown,
    above: Place,
    override readonly via: Projection,
  ) {
    super(value, above.key, above);
  }

  override child(key: unknown, value: unknown, container?: AnyContainer): Place {
    return this.partAt?.(key) ?? super.child(key, value, container);
  }
}

/** The place of what a projection gets from the value at `above`. It is made on the first call. */
export function projectedFrom(above: Place, via: Projection, value: unknown): Projected {
  above.projections ??= [];
  const known = above.projections.find((place) => place.via === via) as Projected | undefined;
  if (known) return known;
  const place = new Projected(value, above, via);
  above.projections.push(place);
  return place;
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
