import type { Placeholder as Gap } from '../fp/placeholder';
import type { Along, Keys } from './fp-get';
import type { Or } from './get';
import type { Loose } from './loose';
import type { ByNumber, Maybe, PropertyPath } from './path';

export type AlongOr<T, Path, D> = Or<Along<T, Path>, D>;

/** Has the fallback and the object, and waits for the path. */
export type LookupOr<T, D> = {
  <A extends keyof T>(path: A | [A]): Or<T[A], D>;
  <const P extends Keys>(path: P): AlongOr<T, P, D>;
  (path: PropertyPath): Loose;
};

/** Has the fallback, and waits for the path and the object. */
export type GetWith<D> = {
  <T extends object, A extends keyof T>(path: A | [A]): (object: Maybe<T>) => Or<T[A], D>;
  <T extends object, A extends keyof T, B extends keyof T[A]>(
    path: [A, B],
  ): (object: Maybe<T>) => Or<T[A][B], D>;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    path: [A, B, C],
  ): (object: Maybe<T>) => Or<T[A][B][C], D>;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    path: [A, B, C, E],
  ): (object: Maybe<T>) => Or<T[A][B][C][E], D>;
  (index: number): <V>(list: Maybe<ByNumber<V>>) => V | D;
  (path: PropertyPath): ReaderOr<D>;
  <T extends object>(path: Gap, object: Maybe<T>): LookupOr<T, D>;
  <T extends object, A extends keyof T>(path: A | [A], object: Maybe<T>): Or<T[A], D>;
  <T extends object, const P extends Keys>(path: P, object: Maybe<T>): AlongOr<T, P, D>;
  <V>(index: number, list: Maybe<ByNumber<V>>): V | D;
  (path: PropertyPath, nothing: null | undefined): D;
  (path: PropertyPath, object: Loose): Loose;
};

export type ReaderOr<D> = {
  (nothing: null | undefined): D;
  (object: Loose): Loose;
};

/** Has the object, and waits for the fallback and the path. */
export type GetFrom<T> = {
  <D>(fallback: D): LookupOr<T, D>;
  <A extends keyof T>(fallback: Gap, path: A | [A]): <D>(fallback: D) => Or<T[A], D>;
  <const P extends Keys>(fallback: Gap, path: P): <D>(fallback: D) => AlongOr<T, P, D>;
  (fallback: Gap, path: PropertyPath): (fallback: Loose) => Loose;
  <A extends keyof T, D>(fallback: D, path: A | [A]): Or<T[A], D>;
  <const P extends Keys, D>(fallback: D, path: P): AlongOr<T, P, D>;
  (fallback: Loose, path: PropertyPath): Loose;
};

/** Has the path, and waits for the fallback and the object. */
export type GetAt<T, Value> = {
  <D>(fallback: D): (object: Maybe<T>) => Or<Value, D>;
  (fallback: Gap, object: Maybe<T>): <D>(fallback: D) => Or<Value, D>;
  <D>(fallback: D, object: Maybe<T>): Or<Value, D>;
};

export type GetAtIndex = {
  <D>(fallback: D): <V>(list: Maybe<ByNumber<V>>) => V | D;
  <V>(fallback: Gap, list: Maybe<ByNumber<V>>): <D>(fallback: D) => V | D;
  <V, D>(fallback: D, list: Maybe<ByNumber<V>>): V | D;
};
