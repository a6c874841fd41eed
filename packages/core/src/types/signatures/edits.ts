import type { AssignCall } from './assign';
import type { InsertAllCall } from './insert-all';

export interface Edits {
  /** Writes each of the fields into every match. */
  assign: AssignCall;
  /** Puts the values, in order, into a list at each position. */
  insertAll: InsertAllCall;
}
