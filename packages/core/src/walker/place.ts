import { absent } from '../absent';
import { type AnyContainer, type KeyMap, keyMapFor } from '../containers/port';
import { failRun, type Run } from './run';

/** Whether `put` has anything to do. */
export const needsPut = (projection: Projection, before: unknown, after: unknown): boolean =>
  !Object.is(before, after) || (projection.fresh === true && after !== absent);

/** A way from a node to a focus that is not one of its children, such as a user's lens. */
export interface Projection {
  readonly text: string;
  /** Set when the focus stands where the node does, so that the node's keys reach it. */
  readonly inPlace?: boolean;
  /** Set when `get` builds the focus, so that a callback may have changed it in place. */
  readonly fresh?: boolean;
  get(node: unknown, run: Run): unknown;
  /** `before` is the focus that `get` gave for this node. */
  put(node: unknown, focus: unknown, run: Run, before: unknown, parent?: AnyContainer): unknown;
}

/**
 * A position in the data, with the value found there. The places of one read form a tree in which
 * a position stands once, however many routes reach it.
 */
export class Place {
  children?: KeyMap<Place>;
  projections?: Map<Projection, Place>;
  /** Whether it is a focus. */
  selected = false;
  /** Whether it is a focus or has one below it. */
  needed = false;

  constructor(
    readonly value: unknown,
    readonly key?: unknown,
    readonly above?: Place,
    readonly via?: Projection,
  ) {}

  child(key: unknown, value: unknown, container?: AnyContainer): Place {
    this.children ??= keyMapFor<Place>(container);
    let place = this.children.get(key);
    if (!place) {
      place = new Place(value, key, this);
      this.children.set(key, place);
    }
    return place;
  }

  project(projection: Projection, value: unknown): Place {
    this.projections ??= new Map();
    const place = this.projections.get(projection) ?? new Place(value, this.key, this, projection);
    this.projections.set(projection, place);
    return place;
  }
}

/** The key array that reaches a place. */
export function keysTo(place: Place, run: Run): unknown[] {
  const keys: unknown[] = [];
  for (let at = place; at.above; at = at.above) {
    if (!at.via) keys.push(at.key);
    else if (!at.via.inPlace) failRun(run, 'kind', `No key reaches the focus of ${at.via.text}`);
  }
  return keys.reverse();
}
