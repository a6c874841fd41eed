import { describe, fail } from '../error';
import { MAX_CHARACTERS, MAX_SEGMENTS } from '../path/limits';

function expectShort(pointer: string, segments: number): void {
  if (pointer.length > MAX_CHARACTERS) fail('limit', `Over ${MAX_CHARACTERS} characters`, pointer);
  if (segments > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, pointer);
}

/**
 * The JSON Pointer (RFC 6901) of a key array of strings and numbers.
 *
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
  for (const key of keys) {
    if (typeof key !== 'string' && typeof key !== 'number') {
      fail('kind', `A pointer cannot hold a key of type ${describe(key)}`, pointer);
    }
    pointer += `/${`${key}`.replace(/~/g, '~0').replace(/\//g, '~1')}`;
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
  const [head, ...tokens] = text.split('/', MAX_SEGMENTS + 2);
  expectShort(text, tokens.length);
  const position = head ? 0 : text.search(/~(?![01])/);
  if (position >= 0) {
    const fix = head ? 'a pointer is empty or starts with /' : 'write ~ as ~0 and / as ~1';
    const reason = `Unexpected '${text[position]}' at position ${position}: ${fix}`;
    fail('syntax', reason, text, { position });
  }
  return tokens.map((token) => token.replace(/~1/g, '/').replace(/~0/g, '~'));
}
