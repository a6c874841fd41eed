import { PathError } from '../src';

/** Freezes everything reachable, so that a write to the input throws. */
export function frozen(value, seen = new Set()) {
  if (typeof value !== 'object' || !value || seen.has(value) || ArrayBuffer.isView(value)) {
    return value;
  }
  seen.add(value);
  if (value instanceof Map || value instanceof Set)
    for (const child of value.values()) frozen(child, seen);
  for (const key of Reflect.ownKeys(value)) frozen(value[key], seen);
  return Object.freeze(value);
}

/** The PathError that `act` throws. */
export function errorOf(act) {
  try {
    act();
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
  throw new Error('Expected a PathError, but nothing was thrown');
}

export const codeOf = (act) => errorOf(act).code;
