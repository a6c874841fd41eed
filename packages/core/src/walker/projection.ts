import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import type { Run } from './run';

/** A way from a node to a focus that is not one of its children, such as a user's lens. */
export interface Projection {
  readonly text: string;
  /** Set when `get` builds the focus, so that a callback may have changed it in place. */
  readonly fresh?: boolean;
  get(node: unknown, run: Run): unknown;
  /**
   * `before` is the focus that `get` gave for this node. `isSetWhole` says that a `set` has replaced
   * it, which means every part, even one that stays the same.
   */
  put(
    node: unknown,
    focus: unknown,
    run: Run,
    before: unknown,
    parent: AnyContainer | undefined,
    isSetWhole: boolean,
  ): unknown;
}

/** Whether `focus` has to be put back, where `before` is what the projection got. */
export const mayHaveChanged = (projection: Projection, before: unknown, focus: unknown): boolean =>
  !Object.is(before, focus) || (!!projection.fresh && focus !== absent);
