import type { Fields } from '../../containers/built-ins';
import type { Rest } from '../one-walk/rests';
import { isPair } from './contents';

// Headers and the JSON of some maps are lists in which a name comes before its value.

/**
 * The lists in `node` in which names and values take turns: the pairs of a list of pairs, or the
 * `rawHeaders` of an HTTP message.
 */
export function nameListsIn(node: object): unknown[][] | undefined {
  if (Array.isArray(node)) return node.every(isPair) ? node : undefined;
  const { rawHeaders } = node as Fields;
  return Array.isArray(rawHeaders) ? [rawHeaders] : undefined;
}

/** Picks all but the steps straight after `**`, since only a search takes such a name for a key. */
export const isNotSought = ({ isSearch, step }: Rest): boolean =>
  !isSearch || step?.type === 'descent';
