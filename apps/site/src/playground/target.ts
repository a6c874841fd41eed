import type { Traversal } from '@pathlens/core';
import { jsonPath } from '@pathlens/jsonpath';
import { stringLiteral } from './code';
import type { Query, Syntax } from './scene';
import { looksLikeJsonPath } from './syntax';

/** What an operation takes for the user's text, and the code that stands for it. */
export interface Target {
  readonly value: string | Traversal<unknown, unknown>;
  readonly code: string;
}

function read(text: string, syntax: Syntax, matchType?: string): Target {
  const quoted = stringLiteral(text);
  if (syntax === 'native') return { value: text, code: quoted };
  const typeArgument = matchType ? `<${matchType}>` : '';
  return { value: jsonPath(text), code: `jsonPath${typeArgument}(${quoted})` };
}

/** A query's path. JSONPath has no types, so its code names the one that a callback needs. */
export const targetOf = ({ path, syntax }: Query, matchType?: string): Target =>
  read(path, syntax, matchType);

/** Where `move` moves to. It may be native beside JSONPath, which cannot name the end of a list. */
export const destinationOf = ({ to, syntax }: Query): Target =>
  read(to, looksLikeJsonPath(to) ? syntax : 'native');
