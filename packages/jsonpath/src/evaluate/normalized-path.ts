import { absent } from '@pathlens/core';
import { fail } from '../errors';
import type { Scope } from './scope';

/** Where a node is. The root has no place. */
export interface Place {
  readonly parent: unknown;
  readonly key: unknown;
  /** The place of the parent. */
  readonly above: Place | undefined;
  /** Its path once that is known, which the places below it share. */
  path?: string;
}

/** JSON has the same escapes for a backslash and for the control characters. */
const escaped = (character: string): string =>
  character === "'" ? "\\'" : JSON.stringify(character).slice(1, -1);

function segmentFor({ parent, key }: Place, { reader, text }: Scope): string {
  if (reader.listLength(parent) >= 0) return `[${key}]`;
  const name = typeof key === 'string' || typeof key === 'number' ? `${key}` : undefined;
  if (name === undefined || reader.member(parent, name) === absent) {
    fail('kind', 'No normalized path names a member of a Set, or this key of a Map', text);
  }
  return `['${name.replace(/['\\]|[^ -\uffff]/g, escaped)}']`;
}

/** The one spelling that the standard gives a place, such as `$['a'][0]`. */
export function normalizedPath(place: Place | undefined, scope: Scope): string {
  if (!place) return '$';
  if (place.path === undefined) {
    const segment = segmentFor(place, scope);
    // A segment's text takes as much memory as several values in a list of results.
    scope.countVisits(4 + Math.floor(segment.length / 8));
    place.path = normalizedPath(place.above, scope) + segment;
  }
  return place.path;
}
