import type { AnyContainer } from '../containers/port';

// What a step gives up against an iso. A route's traits are those of all its steps, or-ed.
export const PART = 1;
export const MAY_MISS = 2;
export const MANY = 4;
export const READ_ONLY = 8;

interface Base {
  readonly traits: number;
  /**
   * Set on a step whose function hands no value to a user's code. Without it, the function is taken
   * to keep its node. That is always safe, and costs `batch` a copy.
   */
  readonly keepsNothing?: boolean;
  /** How the step prints. Keys print themselves. */
  readonly text?: string;
  /** How many `**` it holds. */
  readonly descents?: number;
  /** Set on a step that makes a search of the `**` before it, and on a `**` that always is one. */
  readonly searches?: boolean;
  /** Builds a source from a focus, for `reverseGet`. */
  readonly build?: (focus: unknown) => unknown;
}

/** A run of literal keys. A number makes a missing parent a list. */
export interface KeysStep extends Base {
  readonly type: 'keys';
  readonly keys: readonly unknown[];
}

/** One child whose key depends on the data. `choose` returns `absent` to stop. */
export interface PickStep extends Base {
  readonly type: 'pick';
  /** Spells a missing parent: a number makes it a list. */
  readonly key: string | number;
  readonly choose: (node: unknown, container?: AnyContainer) => unknown;
}

/** One comparison of a filter: `test` gets the value at `keys` below the child, or `absent`. */
export interface Condition {
  readonly keys: readonly unknown[];
  readonly test: (found: unknown) => boolean;
}

/** Goes on with the same node if `test` passes, or, in a filter, all of one list of conditions. */
export interface GuardStep extends Base {
  readonly type: 'guard';
  readonly test: ((value: unknown, key: unknown) => unknown) | readonly (readonly Condition[])[];
  /** Set for `!`: a write throws where the test fails. */
  readonly required?: boolean;
  /** A filter that some child of the node must pass, or else a write throws. */
  readonly requiredMatch?: GuardStep;
}

/** Every child, or a list's children within `range`. */
export interface ChildrenStep extends Base {
  readonly type: 'children';
  readonly range?: readonly [start: number, end: number];
}

/** The node and everything below it. */
export interface DescentStep extends Base {
  readonly type: 'descent';
}

/** A step that brings its own code, which only the walker reads. */
export interface CustomStep extends Base {
  readonly type: 'custom';
  readonly link: unknown;
  readonly gather?: unknown;
}

export type Step = KeysStep | PickStep | GuardStep | ChildrenStep | DescentStep | CustomStep;

/** The key of a slot that `[+]` adds to something that is not a list. */
export const NEW_MEMBER: symbol = /* @__PURE__ */ Symbol.for('+');

export const keysStep = (keys: readonly unknown[]): KeysStep => ({
  type: 'keys',
  traits: PART,
  keys,
});

export const childrenStep = (text: string, range?: ChildrenStep['range']): ChildrenStep => ({
  type: 'children',
  traits: PART | MAY_MISS | MANY,
  text,
  range,
});

export const guardStep = (
  text: string,
  test: GuardStep['test'],
  keepsNothing?: boolean,
): GuardStep => ({
  type: 'guard',
  traits: PART | MAY_MISS,
  text,
  test,
  keepsNothing,
});

/** Whether it is the test of a key pattern or of `keysWhere`, which looks at the key alone. */
export const isKeyTest = (
  step: Step | undefined,
): step is GuardStep & { test: (value: unknown, key: unknown) => unknown } =>
  step?.type === 'guard' &&
  typeof step.test === 'function' &&
  !step.text &&
  step.required === undefined;

export const pickStep = (
  text: string,
  traits: number,
  key: PickStep['key'],
  choose: PickStep['choose'],
  keepsNothing?: boolean,
): PickStep => ({ type: 'pick', traits, text, key, choose, keepsNothing });

export const slotAfterLast: PickStep['choose'] = (node, container) =>
  container?.length?.(node) ?? NEW_MEMBER;
