import type { Placeholder as Gap } from '../fp/placeholder';
import type { Loose } from './loose';
import type { ByNumber, Maybe, PropertyName, PropertyPath } from './path';

/** Two to four keys: the arrays whose result is typed. */
export type Keys =
  | [PropertyName, PropertyName]
  | [PropertyName, PropertyName, PropertyName]
  | [PropertyName, PropertyName, PropertyName, PropertyName];

/** The type at the end of those keys, as long as each is certain to be there. */
export type Along<T, Path> = Path extends [infer Key, ...infer Rest]
  ? [Key] extends [keyof T]
    ? Along<T[Key], Rest>
    : Loose
  : T;

/** Waits for the object. */
type Reader<T, Value> = {
  (object: T): Value;
  (object: Maybe<T>): Value | undefined;
};

type IndexReader = {
  <V>(list: ByNumber<V>): V;
  <V>(list: Maybe<ByNumber<V>>): V | undefined;
};

type LooseReader = {
  (nothing: null | undefined): undefined;
  (object: Loose): Loose;
};

/** Has the object, and waits for the path. */
type Lookup<T, Missing> = {
  <A extends keyof T>(path: A | [A]): T[A] | Missing;
  <const P extends Keys>(path: P): Along<T, P> | Missing;
  (path: PropertyPath): Loose;
};

export type FpGet = {
  <T extends object, A extends keyof T>(path: A | [A]): Reader<T, T[A]>;
  <T extends object, A extends keyof T, B extends keyof T[A]>(path: [A, B]): Reader<T, T[A][B]>;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    path: [A, B, C],
  ): Reader<T, T[A][B][C]>;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    path: [A, B, C, E],
  ): Reader<T, T[A][B][C][E]>;
  (index: number): IndexReader;
  (path: PropertyPath): LooseReader;

  <T extends object>(path: Gap, object: T): Lookup<T, never>;
  <T extends object>(path: Gap, object: Maybe<T>): Lookup<T, undefined>;
  (path: Gap, object: Loose): (path: PropertyPath) => Loose;

  <T extends object, A extends keyof T>(path: A | [A], object: T): T[A];
  <T extends object, A extends keyof T>(path: A | [A], object: Maybe<T>): T[A] | undefined;
  <T extends object, A extends keyof T, B extends keyof T[A]>(path: [A, B], object: T): T[A][B];
  <T extends object, A extends keyof T, B extends keyof T[A]>(
    path: [A, B],
    object: Maybe<T>,
  ): T[A][B] | undefined;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    path: [A, B, C],
    object: T,
  ): T[A][B][C];
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    path: [A, B, C],
    object: Maybe<T>,
  ): T[A][B][C] | undefined;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    path: [A, B, C, E],
    object: T,
  ): T[A][B][C][E];
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    path: [A, B, C, E],
    object: Maybe<T>,
  ): T[A][B][C][E] | undefined;
  <V>(index: number, list: ByNumber<V>): V;
  <V>(index: number, list: Maybe<ByNumber<V>>): V | undefined;
  (path: PropertyPath, nothing: null | undefined): undefined;
  (path: PropertyPath, object: Loose): Loose;
};

/** lodash/fp runs this one object first, but declares it path first. Both compile. */
export type FpPropertyOf = FpGet & {
  <T extends object>(object: T): Lookup<T, never>;
  (object: Loose, path: PropertyPath): Loose;
};
