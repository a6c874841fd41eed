import type { Path } from '@pathlens/core';
import type { Action } from 'redux';
import { describe, fail } from '../error';
import { isAction, isPlain } from '../values';

// The checks that creators and the reducer share. Payloads are a stored format, which
// docs/redux-reference.md describes.

/** The parts of a payload, before they are checked. */
export interface Payload {
  readonly path?: unknown;
  readonly value?: unknown;
  readonly to?: unknown;
  readonly restore?: unknown;
  readonly actions?: unknown;
  readonly pathlens?: unknown;
}

/** An action's payload, or an empty one where it is not an object. */
export function payloadOf(action: Action): Payload {
  const { payload } = action as { payload?: unknown };
  return isPlain(payload) ? payload : {};
}

const isJsonKey = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'boolean' || key === null || Number.isFinite(key);

/** A path that JSON keeps as it is. A key array is copied, since its owner may change it. */
export function checkedPath(path: unknown, type: string): Path {
  if (typeof path === 'string') return path;
  if (!Array.isArray(path)) {
    fail('syntax', `${type} needs a path string or a key array, found ${describe(path)}`);
  }
  return Array.from(path, (key, index) =>
    isJsonKey(key)
      ? key
      : fail(
          'syntax',
          `${type} cannot carry ${describe(key)} as key ${index}: it is not JSON`,
          path,
        ),
  );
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
