import type { GetFieldType } from './get-field-type';
import type { Loose } from './loose';
import type { ByNumber, Maybe, PropertyPath } from './path';

export type Or<Value, Default> = Exclude<Value, undefined> | Default;

/** A child of a value that may be null or undefined. */
type In<T, Key extends keyof NonNullable<T>> = NonNullable<T>[Key];
type KeyIn<T> = keyof NonNullable<T>;

// Key arrays have a signature for each length, not one recursive type. Only these resolve while
// the object is still a type parameter, and callers may spell out their type arguments.

/**
 * The type of `get`, by which a declaration file can name it.
 *
 * @example
 * ```ts
 * import { type Get, get } from '@pathlens/lodash';
 *
 * const read: Get = get;
 * read({ a: [1] }, 'a[0]'); // => 1
 * ```
 */
export type Get = {
  <T extends object, A extends keyof T>(object: T, path: A | [A]): T[A];
  <T extends object, A extends keyof T>(object: Maybe<T>, path: A | [A]): T[A] | undefined;
  <T extends object, A extends keyof T, D>(
    object: Maybe<T>,
    path: A | [A],
    fallback: D,
  ): Or<T[A], D>;

  <T extends object, A extends keyof T, B extends keyof T[A]>(object: T, path: [A, B]): T[A][B];
  <T extends object, A extends keyof T, B extends KeyIn<T[A]>>(
    object: Maybe<T>,
    path: [A, B],
  ): In<T[A], B> | undefined;
  <T extends object, A extends keyof T, B extends KeyIn<T[A]>, D>(
    object: Maybe<T>,
    path: [A, B],
    fallback: D,
  ): Or<In<T[A], B>, D>;

  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    object: T,
    path: [A, B, C],
  ): T[A][B][C];
  <T extends object, A extends keyof T, B extends KeyIn<T[A]>, C extends KeyIn<In<T[A], B>>>(
    object: Maybe<T>,
    path: [A, B, C],
  ): In<In<T[A], B>, C> | undefined;
  <T extends object, A extends keyof T, B extends KeyIn<T[A]>, C extends KeyIn<In<T[A], B>>, D>(
    object: Maybe<T>,
    path: [A, B, C],
    fallback: D,
  ): Or<In<In<T[A], B>, C>, D>;

  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    object: T,
    path: [A, B, C, E],
  ): T[A][B][C][E];
  <
    T extends object,
    A extends keyof T,
    B extends KeyIn<T[A]>,
    C extends KeyIn<In<T[A], B>>,
    E extends KeyIn<In<In<T[A], B>, C>>,
  >(
    object: Maybe<T>,
    path: [A, B, C, E],
  ): In<In<In<T[A], B>, C>, E> | undefined;
  <
    T extends object,
    A extends keyof T,
    B extends KeyIn<T[A]>,
    C extends KeyIn<In<T[A], B>>,
    E extends KeyIn<In<In<T[A], B>, C>>,
    D,
  >(
    object: Maybe<T>,
    path: [A, B, C, E],
    fallback: D,
  ): Or<In<In<In<T[A], B>, C>, E>, D>;

  <V>(list: ByNumber<V>, index: number): V;
  <V>(list: Maybe<ByNumber<V>>, index: number): V | undefined;
  <V, D>(list: Maybe<ByNumber<V>>, index: number, fallback: D): V | D;

  <D>(nothing: null | undefined, path: PropertyPath, fallback: D): D;
  (nothing: null | undefined, path: PropertyPath): undefined;

  <T, P extends string>(object: T, path: P): string extends P ? Loose : GetFieldType<T, P>;
  <T, P extends string, D = GetFieldType<T, P>>(
    object: T,
    path: P,
    fallback: D,
  ): Exclude<GetFieldType<T, P>, null | undefined> | D;

  (object: Loose, path: PropertyPath, fallback?: Loose): Loose;
};
