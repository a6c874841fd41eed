import { copyRecord } from '@pathlens/core/adapter';
import { put } from '../values/copy';
import { type Fields, isObject, owns } from '../values/fields';
import { isOwnPrototype, ownKeys } from '../values/keys';
import { isBuffer, isRecord, tagOf } from '../values/tag';
import { copyByItself } from '../write/writable-copy';

const construct = (like: object, ...args: unknown[]): object =>
  Reflect.construct(like.constructor, args);

function copyBytes(buffer: ArrayBufferLike): object {
  const copy = construct(buffer, buffer.byteLength) as ArrayBuffer;
  new Uint8Array(copy).set(new Uint8Array(buffer));
  return copy;
}

/** A value with the internal state of `value`, if lodash knows its kind. */
function cloneState(value: object, tag: string, isMember: boolean): object | undefined {
  switch (tag) {
    case 'Map':
    case 'Set':
      return construct(value);
    case 'Boolean':
    case 'Date':
      return construct(value, Number(value));
    case 'Number':
    case 'String':
      return construct(value, value);
    case 'Symbol':
      return Object(Symbol.prototype.valueOf.call(value));
    case 'RegExp': {
      const { source, flags, lastIndex } = value as RegExp;
      return Object.assign(construct(value, source, flags), { lastIndex });
    }
    case 'ArrayBuffer':
      return copyBytes(value as ArrayBuffer);
  }
  if (!/^(DataView|(Float(32|64)|(Int|Uint)(8|16|32)|Uint8Clamped)Array)$/.test(tag))
    return undefined;
  const { buffer, byteOffset, byteLength, length } = value as Uint8Array;
  // A member is not on the path, so its bytes can stay shared.
  const bytes = isMember ? buffer : copyBytes(buffer);
  return construct(value, bytes, byteOffset, tag === 'DataView' ? byteLength : length);
}

function cloneArray(array: unknown[]): unknown[] {
  const isOrdinary = array.constructor === Array;
  // Either way a hole becomes `undefined`. A spread is several times as quick as the loop.
  const copy = isOrdinary ? [...array] : (construct(array, array.length) as unknown[]);
  if (!isOrdinary) for (let at = 0; at < array.length; at++) copy[at] = array[at];
  if (typeof array[0] === 'string' && owns(array, 'index')) {
    const { index, input } = array as RegExpExecArray;
    Object.assign(copy, { index, input });
  }
  return copy;
}

function copyFields(
  source: object,
  copy: object,
  each = (child: unknown): unknown => child,
): object {
  for (const key of ownKeys(source)) put(copy, key, each((source as Fields)[key]));
  return copy;
}

/**
 * The shallow copy that lodash/fp makes. Built-in kinds have their members copied in turn, where
 * one of an unknown kind is kept; anywhere else it becomes an empty object.
 */
export function clone(value: unknown, outer?: Map<object, object>): unknown {
  if (!isObject(value)) return value;
  if (isRecord(value)) return copyRecord(value);
  if (Array.isArray(value)) return cloneArray(value);
  if (isBuffer(value)) return Uint8Array.prototype.slice.call(value);

  const own = copyByItself(value);
  if (own) return own;

  const tag = tagOf(value);
  if (tag === 'Object' || tag === 'Arguments') {
    const keepsPrototype = typeof value.constructor === 'function' && !isOwnPrototype(value);
    const prototype = keepsPrototype && Object.getPrototypeOf(value);
    return copyFields(value, prototype ? Object.create(prototype) : {});
  }
  if (!outer && (tag === 'Function' || tag === 'GeneratorFunction')) return copyFields(value, {});

  const copies = outer ?? new Map<object, object>();
  if (copies.has(value)) return copies.get(value);
  const copy = cloneState(value, tag, !!outer);
  if (!copy) return outer ? value : {};
  copies.set(value, copy);
  const member = (child: unknown): unknown => clone(child, copies);
  if (tag === 'Set') {
    for (const child of value as unknown as Set<unknown>) (copy as Set<unknown>).add(member(child));
  } else if (tag === 'Map') {
    for (const [key, child] of value as unknown as Map<unknown, unknown>) {
      (copy as Map<unknown, unknown>).set(key, member(child));
    }
  }
  return copyFields(value, copy, member);
}
