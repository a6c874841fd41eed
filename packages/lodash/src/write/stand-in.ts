import { canKeepClass, forwarderTo } from './copy';

/** A promise that settles as `original` does. */
function followerOf(original: Promise<unknown>): object {
  const follower = original.then();
  // A caller who handles the original's rejection must not get a second one.
  follower.catch(() => {});
  return follower;
}

const isBoxedPrimitive = (value: object): boolean =>
  [String, Number, Boolean, Symbol, BigInt].some((box) => value instanceof box);

/** A new value with what `original` holds outside its properties, as far as that can be read. */
function withContentOf(original: object): object {
  if (typeof original === 'function') return forwarderTo(original);
  if (original instanceof Promise) return followerOf(original);
  if (original instanceof Map) return new Map(original);
  if (original instanceof Set) return new Set(original);
  if (original instanceof Date) return new Date(original);
  if (original instanceof RegExp) return new RegExp(original);
  if (isBoxedPrimitive(original)) return Object(original.valueOf());
  if (original instanceof ArrayBuffer) return original.slice(0);
  if (original instanceof DataView) {
    return new DataView(original.buffer, original.byteOffset, original.byteLength);
  }
  if (ArrayBuffer.isView(original)) return Uint8Array.prototype.slice.call(original);
  return Array.isArray(original) ? [] : {};
}

/**
 * The nearest thing to a shallow copy of any object. It loses the class where the methods would not
 * work on it. Its properties can be deleted even if the original is frozen.
 */
export function standInFor(original: object): object {
  const standIn = withContentOf(original);
  if (canKeepClass(original)) Object.setPrototypeOf(standIn, Object.getPrototypeOf(original));
  for (const key of Reflect.ownKeys(original)) {
    const field = Object.getOwnPropertyDescriptor(original, key);
    // A property that the stand-in was born with, such as an array's `length`, may be permanent.
    const configurable = Object.getOwnPropertyDescriptor(standIn, key)?.configurable ?? true;
    Reflect.defineProperty(standIn, key, { ...field, configurable });
  }
  return standIn;
}
