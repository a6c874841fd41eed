import type { Target } from '../../types/targets';
import { RecentLists } from '../one-walk/recent-lists';
import type { Redacted, RedactOptions } from '../types/redacted';
import { redactIn } from './replace';

/**
 * A plain snapshot of any data for a log, in which every match is replaced.
 *
 * It changes no input, creates no key, and never throws because of the data. `JSON.stringify` always
 * takes its result. It looks at keys, in any letter case, and not inside strings.
 *
 * The paths apply to the snapshot, so the compiler does not check them. There a value with `toJSON`
 * is what that returns, an error or another instance is an object of its fields, a Map or a `Headers`
 * is an object, and a Set is an array. A link back to an ancestor is the note `'[circular]'`.
 *
 * A path may also name a getter, or a field that `toJSON` renames. Its value is then replaced
 * wherever that object's snapshot holds it. The test of a `keysWhere` gets each key as it is spelled.
 *
 * @param data Any value. Leave it out to get a function of the data.
 * @param targets Paths, key arrays or optics.
 * @param options `with` is what stands in for a match, or a function that makes that from the match.
 * The default is `'[redacted]'`, which is also used where the function throws.
 * @returns New plain objects and arrays, which share nothing with the data.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { redact } from '@pathlens/core/tree';
 *
 * const request = { headers: new Headers({ Authorization: 'Bearer a1' }) };
 * redact(request, ['**.authorization']);
 * // => { headers: { authorization: '[redacted]' } }
 *
 * const lastFour = (value: unknown) => `*${String(value).slice(-4)}`;
 * redact({ card: '4111222233334444' }, ['card'], { with: lastFour });
 * // => { card: '*4444' }
 * ```
 */
export function redact<S>(
  data: S,
  targets: readonly Target[],
  options?: RedactOptions,
): Redacted<S>;
export function redact(
  targets: readonly Target[],
  options?: RedactOptions,
): <S>(data: S) => Redacted<S>;
export function redact(first: unknown, second?: unknown, third?: RedactOptions): unknown {
  // Only a list of targets comes second after data, so this tells the two forms apart.
  const hasData = Array.isArray(second) || typeof second === 'string' || !Array.isArray(first);
  if (hasData) return redactIn(first, lists.of('redact', second), third);
  const list = lists.of('redact', first);
  return (data: unknown): unknown => redactIn(data, list, second as RedactOptions | undefined);
}

const lists = /* @__PURE__ */ new RecentLists(true);
