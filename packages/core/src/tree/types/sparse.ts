import type { Adapted, Flat, IsOpaque, Leaf } from '../../types/shapes';

/** What a walk does not enter, as far as a type can tell: a class of your own looks like any object. */
export type Atom = Leaf | RegExp | ArrayBuffer | ArrayBufferView | Promise<unknown>;

/** The collection `T` with other children. An adapter's collection keeps its type. */
export type Holding<T, Child> = T extends readonly unknown[]
  ? T extends unknown[]
    ? Child[]
    : readonly Child[]
  : T extends ReadonlyMap<infer Key, unknown>
    ? T extends Map<Key, unknown>
      ? Map<Key, Child>
      : ReadonlyMap<Key, Child>
    : T extends Set<unknown>
      ? Set<Child>
      : ReadonlySet<Child>;

/** `T` where any key, at any depth, may be gone. */
export type Sparse<T> =
  IsOpaque<T> extends true
    ? T
    : T extends Atom
      ? T
      : [Adapted<T>] extends [never]
        ? T extends readonly (infer Element)[]
          ? T extends unknown[]
            ? Sparse<Element>[]
            : readonly Sparse<Element>[]
          : T extends ReadonlyMap<infer Key, infer Value>
            ? T extends Map<Key, Value>
              ? Map<Key, Sparse<Value>>
              : ReadonlyMap<Key, Sparse<Value>>
            : T extends ReadonlySet<infer Member>
              ? T extends Set<Member>
                ? Set<Sparse<Member>>
                : ReadonlySet<Sparse<Member>>
              : { [K in keyof T]?: Sparse<T[K]> }
        : T;

/** Whether a value is never an empty container: an atom, or an object that always has one. */
type NeverEmpty<T> = T extends Atom
  ? true
  : T extends Iterable<unknown>
    ? false
    : true extends {
          [K in keyof T]-?: [T[K], undefined extends T[K] ? 0 : 1] extends [Atom, 1] ? true : false;
        }[keyof T]
      ? true
      : false;

/** `T` where a key that can hold an empty container may be gone. */
export type Pruned<T> =
  IsOpaque<T> extends true
    ? T
    : T extends Atom
      ? T
      : [Adapted<T>] extends [never]
        ? T extends readonly (infer Element)[]
          ? T extends unknown[]
            ? Pruned<Element>[]
            : readonly Pruned<Element>[]
          : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
            ? Sparse<T>
            : Flat<
                { [K in keyof T as false extends NeverEmpty<T[K]> ? never : K]: Pruned<T[K]> } & {
                  [K in keyof T as false extends NeverEmpty<T[K]> ? K : never]?: Pruned<T[K]>;
                }
              >
        : T;
