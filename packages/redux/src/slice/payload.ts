import type { Action } from 'redux';
import { describe, fail } from '../error';
import { isAction, isPlain } from '../values';

// The checks that creators and the reducer share. Payloads are a stored format, which
// docs/redux-reference.md describes.

/** The parts of a payload, before they are checked. */
export interface Payload {
  path?: unknown;
  markers?: unknown;
  value?: unknown;
  restore?: unknown;
  to?: unknown;
  toMarkers?: unknown;
  actions?: unknown;
}

/** An action's payload, or an empty one where it is not an object. */
export function payloadOf(action: Action): Payload {
  const { payload } = action as { payload?: unknown };
  return isPlain(payload) ? payload : {};
}

/** A copy of a batch's list. */
export function checkedActions(actions: unknown, type: string): Action[] {
  if (!Array.isArray(actions)) {
    fail('syntax', `${type} needs an array of actions, found ${describe(actions)}`);
  }
  return Array.from(actions, (action, index) =>
    isAction(action)
      ? action
      : fail('syntax', `${type}: item ${index} is not an action, found ${describe(action)}`),
  );
}
