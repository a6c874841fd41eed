import type { InvalidPath, Marker, Unchecked } from '@pathlens/core/adapter';
import type { Action } from 'redux';

/** Redux 5's type of that name, which Redux 4 lacks. */
export type UnknownAction = { type: string; [extra: string]: unknown };

type JsonKey = string | number | boolean | null;

/** A path as an action holds it. */
type JsonPath = string | readonly JsonKey[];

type Fate<P> = P extends string | readonly (JsonKey | Marker<JsonKey>)[] | Unchecked
  ? 'kept'
  : unknown[] extends P
    ? 'kept'
    : 'lost';

/**
 * Refuses a key that JSON would lose, when intersected with a path's type. It is a lookup, which
 * the compiler resolves by the constraint where `P` is still a user's type parameter.
 */
export type JsonOnly<P> = {
  kept: unknown;
  lost: InvalidPath<'A key in an action must be a string, a number, a boolean or null'>;
}[Fate<P>];

/** Mirrors a value down to each part that JSON cannot hold, and names that part. */
export type Restore =
  'undefined' | 'NaN' | 'Infinity' | '-Infinity' | '-0' | 'instance' | { [key: string]: Restore };

/** What `must` and `maybe` say of the keys of a key array, by their indexes. */
export type Markers = Record<number, 'must' | 'maybe'>;

type PathPayload = { path: JsonPath; markers?: Markers };

type ValuePayload<Value> = { path: JsonPath; markers?: Markers; value: Value; restore?: Restore };

/** The stored format of each action. */
export interface Payloads {
  set: ValuePayload<unknown>;
  remove: PathPayload;
  merge: ValuePayload<Record<string, unknown>>;
  append: ValuePayload<unknown[]>;
  insert: ValuePayload<unknown>;
  move: { path: JsonPath; markers?: Markers; to: JsonPath; toMarkers?: Markers };
  increment: ValuePayload<number>;
  toggle: PathPayload;
  reset: PathPayload;
  batch: { actions: Action[] };
}

/**
 * An action of the slice `Name`: any of them, or the one that `Verb` names.
 *
 * @category Update a store
 * @example
 * ```ts
 * import type { PathAction } from '@pathlens/redux';
 *
 * const log: PathAction<'ui'>[] = [
 *   { type: 'ui/toggle', payload: { path: 'menu.open' } },
 * ];
 * log.length; // => 1
 * ```
 */
export type PathAction<
  Name extends string = string,
  Verb extends keyof Payloads = keyof Payloads,
> = Verb extends unknown ? { type: `${Name}/${Verb}`; payload: Payloads[Verb] } : never;
