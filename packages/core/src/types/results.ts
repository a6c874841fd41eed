import type { Absence, FocusAt } from './path';
import type { Removed } from './remove';

/** The left side of `??`, when it is the result. */
export type Kept<A> = unknown extends A ? unknown : NonNullable<A>;

/** A focus with the key array that reaches it. */
export type Entry<A> = [keys: unknown[], value: A];

/** What each operation returns for a path. `Given` is a fallback, or the total of a fold. */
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
}
