import type { Absence, FocusAt } from './path';
import type { Removed } from './remove';
import type { Renamed } from './renamed';
import type { Associated, Transformed } from './replace';

/** The left side of `??`, when it is the result. */
export type Kept<A> = unknown extends A ? unknown : NonNullable<A>;

/** A focus with the key array that reaches it. */
export type Entry<A> = [keys: unknown[], value: A];

/** What each operation returns for a path. `Given` is a fallback, a total, a new type or key, or a second path. */
export interface Results<S, P, Given> {
  get: FocusAt<S, P> | Absence<S, P>;
  getOr: Kept<FocusAt<S, P>> | Given;
  getOrThrow: FocusAt<S, P>;
  first: FocusAt<S, P> | undefined;
  getAll: FocusAt<S, P>[];
  entries: Entry<FocusAt<S, P>>[];
  has: boolean;
  reduce: Given;
  set: S;
  modify: S;
  upsert: S;
  remove: Removed<S, P>;
  modifyAsync: Promise<S>;
  insert: S;
  move: Removed<S, P>;
  moveOnto: Removed<S, P>;
  swap: S;
  rename: Renamed<S, P, Given>;
  assign: S;
  transform: Transformed<S, P, Given>;
  assoc: Associated<S, P, Given>;
}
