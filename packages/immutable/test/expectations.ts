import { PathError } from '@pathlens/core';
import { isImmutable, isKeyed, isRecord } from 'immutable';
import { expect } from 'vitest';

/** The PathError that `act` throws. */
export function errorOf(act) {
  let thrown: unknown;
  try {
    act();
  } catch (error) {
    thrown = error;
  }
  expect(thrown).toBeInstanceOf(PathError);
  return thrown as PathError;
}

export const codeOf = (act) => errorOf(act).code;

/** Plain data that shows the type and order of every collection, which `is` and `toJS` do not. */
function outline(value) {
  if (isImmutable(value)) {
    const children = isKeyed(value) || isRecord(value) ? value.entries() : value.values();
    return { type: value.constructor, children: Array.from(children, outline) };
  }
  if (Array.isArray(value)) return value.map(outline);
  if (value instanceof Map) return new Map([...value].map(outline));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(outline));
}

export function expectAlike(actual, expected) {
  expect(outline(actual)).toStrictEqual(outline(expected));
}
