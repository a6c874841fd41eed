import type { Fields } from '../../containers/built-ins';
import type { Rest } from '../one-walk/rests';
import { isPairWithName } from './contents';

// Headers and the JSON of some maps are lists in which a name comes before its value.

/**
 * The lists in `node` in which names and values take turns: the `[name, value]` pairs of a list, or
 * the `rawHeaders` of an HTTP message.
 */
export function nameListsIn(node: object): unknown[][] | undefined {
  if (Array.isArray(node))
    return node.some(isPairWithName) ? node.filter(isPairWithName) : undefined;
  const { rawHeaders } = node as Fields;
  return Array.isArray(rawHeaders) ? [rawHeaders] : undefined;
}

/** Picks the rests that do not apply to such a name: all but keys and the steps straight after `**`. */
export const asksForNoName = ({ isSearch, step }: Rest): boolean =>
  isSearch ? step?.type === 'descent' : step?.type !== 'keys' || typeof step.keys[0] !== 'string';
