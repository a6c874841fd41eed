import type { ContainerTypes } from './container-types';

// What kind of thing a type is. This mirrors values/shape.ts.

export type AnyFunction = (...args: never) => unknown;

/** Types that have no children. */
export type Leaf =
  string | number | boolean | bigint | symbol | null | undefined | Date | AnyFunction;

/** A list or a Set. A Map has every method of a Set, so `get` tells the two apart. */
export type Keyless = readonly unknown[] | (ReadonlySet<unknown> & { get?: never });

/** What the adapters say that a collection reads like, or `never`. */
export type Adapted<T> = ContainerTypes<T>[keyof ContainerTypes<T>];

/** The array, Map, Set or object type that paths see in `T`. */
export type Seen<T> = [Adapted<T>] extends [never]
  ? T extends { readonly BYTES_PER_ELEMENT: number; readonly [index: number]: infer Element }
    ? Element[]
    : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
      ? IsLookalike<T> extends true
        ? UnknownCollection
        : T
      : T
  : Adapted<T>;

/** Whether a type only has the methods of a Map or a Set, among others, as those of Immutable.js do. */
type IsLookalike<T> = T extends { readonly [Symbol.toStringTag]: string }
  ? false
  : keyof T & string extends keyof Map<unknown, unknown> | keyof Set<unknown>
    ? false
    : true;

interface UnknownCollection {
  get(): unknown;
  has(): unknown;
}

/** Whether nothing is known of a type's children: `unknown`, `any`, `never`. */
export type IsOpaque<T> = unknown extends T ? true : [T] extends [never] ? true : false;

/** A focus that no declaration stands behind. It is shown as `unknown`, but a callback may say more. */
// biome-ignore lint/suspicious/noExplicitAny: the one type that every step passes on unchanged
export type Undeclared = any;

export type IsAny<T> = 0 extends 1 & T ? true : false;

/** Whether a type is sure to be no class. The compiler takes only a type literal for a record. */
export type IsTypeLiteral<T> = T extends Record<string, unknown> ? true : false;

/**
 * What a path can do in an object that is no array, Map or Set. A collection that no container
 * knows has no children to list, and one with `get` and `has` has none to name either.
 */
export type Access<T> = T extends { get: AnyFunction; has: AnyFunction }
  ? IsTypeLiteral<T> extends true
    ? 'all'
    : 'nothing'
  : T extends Iterable<unknown>
    ? T extends { readonly _tag: string }
      ? 'all'
      : 'named'
    : 'all';

/** The indexes that a tuple declares, as text. */
export type Positions<T> = Exclude<keyof T, keyof unknown[]>;

/** Whether a list has no position of its own, as a tuple has. */
export type IsArray<T extends readonly unknown[]> = [Positions<T>] extends [never]
  ? T extends readonly [...unknown[], unknown]
    ? false
    : number extends T['length']
      ? true
      : false
  : false;

/** An intersection of objects as one object. */
export type Flat<T> = { [K in keyof T]: T[K] } & unknown;
