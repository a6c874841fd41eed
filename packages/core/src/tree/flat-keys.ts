import { describe, fail } from '../error';
import { MAX_CHARACTERS, MAX_SEGMENTS } from '../path/limits';
import { isMarker } from '../path/markers';
import { parse } from '../path/parse';
import { plainKeys } from '../path/plain-keys';
import { pathOf, routeOfKeys } from '../path/route';
import { type Step, slotAfterLast } from '../path/step';
import type { Path } from '../types/path';

// Reads the keys of a flat object and the names of form fields. Anyone may have written them, and
// there are many, so they stay out of the cache of paths.

/** The key of `[]` and `[+]`, which add an element after all those that have an index. */
export const APPEND: unique symbol = /* @__PURE__ */ Symbol('[]');

/** Turns the text of a path into its keys. */
export type ReadKeys = (text: string) => readonly unknown[];

const literalKeys = (step: Step, text: string): readonly unknown[] =>
  step.type === 'keys'
    ? step.keys
    : fail('kind', `'${step.text || '!'}' is not a literal key`, text);

/** The keys of a path as `flatten` writes it. */
export const flatKeys: ReadKeys = (text) =>
  plainKeys(text) ?? parse(text).flatMap((step) => literalKeys(step, text));

/** In brackets, what path text gives a meaning of its own: quotes, wildcards, slices and filters. */
const PATH_SYNTAX = /^[ "'*+?-]|^\d*:|[[=<>]| $/;
const INDEX = /^(?:0|[1-9]\d{0,14})$/;

/** The keys of a name such as `rows[][first name]`, in which brackets hold keys without quotes. */
function bareKeys(name: string): unknown[] | undefined {
  const keys: unknown[] = [];
  for (let start = 0; start < name.length; ) {
    const open = name.indexOf('[', start);
    const end = open < 0 ? name.length : open;
    if (end > start) {
      if (start > 0 && (name[start] !== '.' || end === start + 1)) return undefined;
      const dotted = plainKeys(name.slice(start > 0 ? start + 1 : 0, end));
      if (!dotted) return undefined;
      for (const key of dotted) keys.push(key);
    }
    if (open < 0) break;

    const close = name.indexOf(']', open);
    const inside = name.slice(open + 1, close);
    if (close < 0 || PATH_SYNTAX.test(inside)) return undefined;
    if (inside === '') keys.push(APPEND);
    else keys.push(INDEX.test(inside) ? Number(inside) : inside);
    start = close + 1;
  }
  return keys;
}

/** A quoted key, which may hold `[]` as text, or `[]` itself. */
const EMPTY_BRACKETS = /\[ *(["'])(?:\\.|(?!\1)[^\\])*\1|\[\]/gs;

function parsedKeys(name: string): unknown[] {
  const path = name.replace(EMPTY_BRACKETS, (found) => (found === '[]' ? '[+]' : found));
  return parse(path).flatMap((step) =>
    step.type === 'pick' && step.choose === slotAfterLast ? APPEND : literalKeys(step, name),
  );
}

/** The keys of a form field's name. */
export const formKeys: ReadKeys = (name) =>
  name === '' ? [''] : (bareKeys(name) ?? parsedKeys(name));

export const textOf = (path: Path): string =>
  typeof path === 'string' ? path : pathOf(routeOfKeys(path as readonly unknown[]));

/** The keys of path text or of a key array. All parents are created, so a marker is just its key. */
export function keysOf(path: unknown, read: ReadKeys): readonly unknown[] {
  let keys: readonly unknown[];
  if (typeof path === 'string') {
    if (path.length > MAX_CHARACTERS) fail('limit', `Over ${MAX_CHARACTERS} characters`, path);
    keys = read(path);
  } else if (Array.isArray(path)) keys = path.map((key) => (isMarker(key) ? key.key : key));
  else return fail('syntax', `Expected a path or a key array, found ${describe(path)}`, '');
  if (keys.length > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, textOf(path));
  return keys;
}
