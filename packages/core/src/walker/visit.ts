import type { AnyContainer } from '../containers/port';
import type { CustomStep, Step } from '../path/step';
import type { Place } from './place';
import type { Run } from './run';

/**
 * The rest of a route, linked. It takes a node, which may be `absent`, and returns what should
 * stand in its place: the same node for no change, `absent` to delete it. A read is a visit that
 * changes nothing, so each step is written once for both.
 *
 * `parent` is the container that holds the node. `place` is passed only when keys are tracked.
 */
export interface Visit {
  (node: unknown, key?: unknown, parent?: AnyContainer, place?: Place): unknown;
  /**
   * Whether a write's focus would be this very node. Writing an inherited value changes the data even
   * if the value stays the same, which the result alone cannot show.
   */
  endsAt?: (node: unknown, key: unknown) => unknown;
}

/** A custom step's code. `searched` says that the step comes straight after `**`. */
export type Link = (next: Visit, run: Run, searched: boolean) => Visit;

/**
 * Links a whole route so that each place is visited once. A step whose foci lie at several depths,
 * such as `allOf`, brings one, since beside another such step or `**` it could reach a place twice.
 * It returns nothing for a route in which that cannot happen.
 */
export type Gather = (steps: readonly Step[], ...rest: Parameters<Link>) => Visit | undefined;

/** A step that brings its own code, which therefore is bundled only where it is imported. */
export const customStep = (
  step: Omit<CustomStep, 'type' | 'link' | 'gather'> & { link: Link; gather?: Gather },
): CustomStep => ({ type: 'custom', ...step });

/** Generated code that stands in for the steps where only the built-in containers are bound. */
export interface Compiled {
  /** Visits the foci as the linked steps would, and hands each to `last`. */
  visit(
    node: unknown,
    key: unknown,
    parent: AnyContainer | undefined,
    last: Visit,
    run: Run,
  ): unknown;
  /** The focus of a route that is nothing but keys, or `absent`. */
  read?(source: unknown): unknown;
  /** Every present focus of a route of keys, `[*]` and filters. */
  collect?(source: unknown, run: Run): unknown[];
  /** `set` on a route that is nothing but keys, or `absent` where it meets anything unusual. */
  set?(source: unknown, value: unknown): unknown;
  /** `modify` likewise. It calls `fn` only once it knows that it will not decline. */
  modify?(source: unknown, fn: (value: unknown, key: unknown) => unknown): unknown;
}
