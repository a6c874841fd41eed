import { describe, fail } from '../error';
import { MAX_CHARACTERS, MAX_SEGMENTS } from '../path/limits';
import { isMarker } from '../path/markers';

function expectShort(pointer: string, segments: number): void {
  if (pointer.length > MAX_CHARACTERS) fail('limit', `Over ${MAX_CHARACTERS} characters`, pointer);
  if (segments > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, pointer);
}

const SLASH = 47;
const TILDE = 126;

function escaped(key: string): string {
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code === SLASH || code === TILDE) return key.replaceAll('~', '~0').replaceAll('/', '~1');
  }
  return key;
}

const unescaped = (token: string): string => token.replaceAll('~1', '/').replaceAll('~0', '~');

/** RFC 6901's index: digits with no leading zero. Anything else is `NaN`, which is in no range. */
export const indexOf = (token: string): number =>
  // Digits come before character 58, so a name is spared the regular expression.
  token.charCodeAt(0) < 58 && /^(?:0|[1-9]\d*)$/.test(token) ? +token : NaN;

function refuseAt(position: number, fix: string, text: string): never {
  const reason = `Unexpected '${text[position]}' at position ${position}: ${fix}`;
  return fail('syntax', reason, text, { position });
}

/**
 * The JSON Pointer (RFC 6901) of a key array of strings and numbers.
 *
 * @param keys An array of keys. A key in `must` or `maybe` counts as itself.
 * @returns A JSON Pointer.
 * @category Work with paths
 * @example
 * ```ts
 * import { toPointer } from '@pathlens/core/patch';
 *
 * toPointer(['rows', 0, 'a/b']); // => '/rows/0/a~1b'
 * ```
 */
export function toPointer(keys: readonly unknown[]): string {
  if (!Array.isArray(keys)) fail('syntax', `Expected a key array, found ${describe(keys)}`, '');
  let pointer = '';
  for (const given of keys) {
    const key = isMarker(given) ? given.key : given;
    if (typeof key !== 'string' && typeof key !== 'number') {
      fail('kind', `A pointer cannot hold a key of type ${describe(key)}`, pointer);
    }
    pointer += `/${typeof key === 'string' ? escaped(key) : key}`;
  }
  expectShort(pointer, keys.length);
  return pointer;
}

/**
 * The key array of a JSON Pointer (RFC 6901). Every key is a string: `'0'` reaches an index too.
 *
 * Where a parent is missing, a write through `'0'` creates an object, not an array. Text that is no
 * pointer is a `syntax` error. For a pointer from a URL, such as `#/a%20b`, drop the `#` and call
 * `decodeURIComponent` first.
 *
 * @param text A JSON Pointer, such as `/a/0`.
 * @returns An array of keys.
 * @category Work with paths
 * @example
 * ```ts
 * import { fromPointer } from '@pathlens/core/patch';
 *
 * fromPointer('/rows/0/a~1b'); // => ['rows', '0', 'a/b']
 * fromPointer('rows'); // throws syntax
 * ```
 */
export function fromPointer(text: string): string[] {
  if (typeof text !== 'string') fail('syntax', `Expected a pointer, found ${describe(text)}`, '');
  expectShort(text, 0);
  if (text && text[0] !== '/') refuseAt(0, 'a pointer is empty or starts with /', text);

  // This loop takes half the time of `split`.
  const tokens: string[] = [];
  for (let start = 1; start <= text.length; ) {
    const slash = text.indexOf('/', start);
    const end = slash < 0 ? text.length : slash;
    tokens.push(text.slice(start, end));
    start = end + 1;
  }
  expectShort(text, tokens.length);
  if (!text.includes('~')) return tokens;

  const stray = text.search(/~(?![01])/);
  if (stray >= 0) refuseAt(stray, 'write ~ as ~0 and / as ~1', text);
  return tokens.map(unescaped);
}
