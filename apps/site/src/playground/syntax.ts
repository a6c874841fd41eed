import { formatPath, must } from '@pathlens/core';
import type { Query, Syntax } from './scene';

export const looksLikeJsonPath = (text: string): boolean => /^\$($|[.[])/.test(text);

/**
 * The syntax once the user has edited the path. It follows the text only when the text's look
 * changes, so a choice by the switch or by a link lasts: `$.a` is also a native path to a key `$`.
 */
export function syntaxAfterEdit(syntax: Syntax, before: string, after: string): Syntax {
  if (looksLikeJsonPath(before) === looksLikeJsonPath(after)) return syntax;
  return looksLikeJsonPath(after) ? 'jsonpath' : 'native';
}

function jsonPathSegment(key: string | number): string {
  const isName = typeof key === 'string' && /^[a-z_]\w*$/i.test(key);
  return isName ? `.${key}` : `[${JSON.stringify(key)}]`;
}

/** The text that leads to the value at these keys. */
export const textOfKeys = (keys: readonly (string | number)[], syntax: Syntax): string =>
  syntax === 'jsonpath' ? `$${keys.map(jsonPathSegment).join('')}` : formatPath(keys);

/**
 * The path for a value that the user has picked. TypeScript cannot know that a row exists, so a
 * write that would create it says so with `!`.
 */
export function pickedPath(keys: readonly (string | number)[], query: Query): string {
  const { syntax, operation } = query;
  if (syntax === 'jsonpath' || (operation !== 'set' && operation !== 'insert')) {
    return textOfKeys(keys, syntax);
  }
  const isParentRow = (key: unknown, at: number): boolean =>
    typeof key === 'number' && at < keys.length - 1;
  return formatPath(keys.map((key, at) => (isParentRow(key, at) ? must(key) : key)));
}
