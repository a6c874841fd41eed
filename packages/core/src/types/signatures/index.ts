import type { AssignCall } from './assign';
import type { AssocCall } from './assoc';
import type { EntriesCall } from './entries';
import type { FirstCall } from './first';
import type { GetCall } from './get';
import type { GetAllCall } from './get-all';
import type { GetOrCall } from './get-or';
import type { GetOrThrowCall } from './get-or-throw';
import type { HasCall } from './has';
import type { InsertCall } from './insert';
import type { InsertAllCall } from './insert-all';
import type { ModifyCall } from './modify';
import type { ModifyAsyncCall } from './modify-async';
import type { MoveCall } from './move';
import type { MoveOntoCall } from './move-onto';
import type { ReduceCall } from './reduce';
import type { RemoveCall } from './remove';
import type { RenameCall } from './rename';
import type { SetCall } from './set';
import type { SwapCall } from './swap';
import type { TransformCall } from './transform';
import type { UpsertCall } from './upsert';

/** The signatures of every operation. */
export interface Signatures {
  /** The one focus, or `undefined`. */
  get: GetCall;
  /** The one focus, or `fallback` where it is absent, null or undefined. */
  getOr: GetOrCall;
  /** The one focus, or a `missing` error. */
  getOrThrow: GetOrThrowCall;
  /** The first focus, or `undefined`. */
  first: FirstCall;
  /** Every present focus. */
  getAll: GetAllCall;
  /** Every present focus, with the key array that reaches it. */
  entries: EntriesCall;
  /** Whether a focus is present. */
  has: HasCall;
  /** Folds the present foci. */
  reduce: ReduceCall;
  /** Writes `value` at every focus, creating what is missing. */
  set: SetCall;
  /** Maps each present focus. */
  modify: ModifyCall;
  /** Maps each focus, passing an absent one as `undefined` and creating it. */
  upsert: UpsertCall;
  /** Deletes every focus. */
  remove: RemoveCall;
  /** `modify` with promises that run concurrently. */
  modifyAsync: ModifyAsyncCall;
  /** Puts `value` into a list at each position. */
  insert: InsertCall;
  /** Takes every match of `from` out and puts them at `to`. */
  move: MoveCall;
  /** `modify`, with a result whose type has `fn`'s result at the path. */
  transform: TransformCall;
  /** `set`, with a result whose type has the value's type at the path. The last key may be new. */
  assoc: AssocCall;
  /** Writes each of the fields into every match. */
  assign: AssignCall;
  /** Puts the values, in order, into a list at each position. */
  insertAll: InsertAllCall;
  /** Moves the one match of `from` to the index of the element that `to` names. */
  moveOnto: MoveOntoCall;
  /** Puts each match under a new key, at the same position among its siblings. */
  rename: RenameCall;
  /** Exchanges the values at two places. */
  swap: SwapCall;
}
