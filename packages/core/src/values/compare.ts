import { describe } from '../error';
import { tagOf } from './shape';

// What comparing two values needs to know beyond their keys and children.

function bytesOf(value: object): Uint8Array | undefined {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return /^(Shared)?ArrayBuffer$/.test(tagOf(value))
    ? new Uint8Array(value as ArrayBuffer)
    : undefined;
}

/** The time of a Date, the text of a RegExp or the bytes of binary data. Other values have none. */
export function contentOf(value: unknown): number | string | Uint8Array | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const tag = tagOf(value);
  if (tag === 'Date') return (value as Date).getTime();
  return tag === 'RegExp' ? String(value) : bytesOf(value);
}

/** Whether two Dates, regular expressions or pieces of binary data are of one kind and content. */
export function sameContent(a: unknown, b: unknown): boolean {
  const left = contentOf(a);
  if (left === undefined || tagOf(a) !== tagOf(b)) return false;
  const right = contentOf(b);
  if (typeof left !== 'object' || typeof right !== 'object') return Object.is(left, right);
  // A Buffer and a Uint8Array have the same tag, so the names of their classes are compared too.
  return (
    describe(a) === describe(b) &&
    left.length === right.length &&
    left.every((byte, at) => byte === right[at])
  );
}

/**
 * The prototype of a Map or a Set, if it is of a subclass. For an ordinary one it gives `undefined`:
 * that has a chain of only two prototypes, such as `Map.prototype` and `Object.prototype`.
 */
export function subclassOf(collection: object): object | undefined {
  const prototype = Object.getPrototypeOf(collection);
  const parent = prototype && Object.getPrototypeOf(prototype);
  return parent && Object.getPrototypeOf(parent) ? prototype : undefined;
}
