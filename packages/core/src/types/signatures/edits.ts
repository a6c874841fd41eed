import type { AssignCall } from './assign';
import type { InsertAllCall } from './insert-all';
import type { MoveOntoCall } from './move-onto';
import type { RenameCall } from './rename';
import type { SwapCall } from './swap';

export interface Edits {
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
