import type { Placeholder as Gap } from '../fp/placeholder';
import type { Curried2 } from './curried';
import type { Along, Keys } from './fp-get';
import type { Or } from './get';
import type { Loose } from './loose';
import type { ByNumber, Maybe, PropertyPath } from './path';

type AlongOr<T, Path, D> = Or<Along<T, Path>, D>;

/** Has the fallback and the object, and waits for the path. */
interface LookupOr<T, D> {
  <A extends keyof T>(path: A | [A]): Or<T[A], D>;
  <P extends Keys>(path: P): AlongOr<T, P, D>;
  (path: PropertyPath): Loose;
}

/** Has the fallback, and waits for the path and the object. */
interface GetWith<D> {
  <T extends object, A extends keyof T>(path: A | [A]): (object: Maybe<T>) => Or<T[A], D>;
  (index: number): <V>(list: Maybe<ByNumber<V>>) => V | D;
  (path: PropertyPath): ReaderOr<D>;
  <T extends object>(path: Gap, object: Maybe<T>): LookupOr<T, D>;
  <T extends object, A extends keyof T>(path: A | [A], object: Maybe<T>): Or<T[A], D>;
  <T extends object, P extends Keys>(path: P, object: Maybe<T>): AlongOr<T, P, D>;
  <V>(index: number, list: Maybe<ByNumber<V>>): V | D;
  (path: PropertyPath, nothing: null | undefined): D;
  (path: PropertyPath, object: Loose): Loose;
}

interface ReaderOr<D> {
  (nothing: null | undefined): D;
  (object: Loose): Loose;
}

/** Has the object, and waits for the fallback and the path. */
interface GetFrom<T> {
  <D>(fallback: D): LookupOr<T, D>;
  <A extends keyof T>(fallback: Gap, path: A | [A]): <D>(fallback: D) => Or<T[A], D>;
  <A extends keyof T, D>(fallback: D, path: A | [A]): Or<T[A], D>;
  <P extends Keys, D>(fallback: D, path: P): AlongOr<T, P, D>;
  (fallback: Loose, path: PropertyPath): Loose;
}

export interface FpGetOr {
  <D>(fallback: D): GetWith<D>;

  (fallback: Gap, path: PropertyPath): Curried2<Loose, Loose, Loose>;
  <T extends object, A extends keyof T, D>(
    fallback: D,
    path: A | [A],
  ): (object: Maybe<T>) => Or<T[A], D>;
  <T extends object, A extends keyof T, B extends keyof T[A], D>(
    fallback: D,
    path: [A, B],
  ): (object: Maybe<T>) => Or<T[A][B], D>;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B], D>(
    fallback: D,
    path: [A, B, C],
  ): (object: Maybe<T>) => Or<T[A][B][C], D>;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
    D,
  >(
    fallback: D,
    path: [A, B, C, E],
  ): (object: Maybe<T>) => Or<T[A][B][C][E], D>;
  <D>(fallback: D, index: number): <V>(list: Maybe<ByNumber<V>>) => V | D;
  <D>(fallback: D, path: PropertyPath): ReaderOr<D>;

  <T extends object>(fallback: Gap, path: Gap, object: Maybe<T>): GetFrom<T>;
  <T extends object, D>(fallback: D, path: Gap, object: Maybe<T>): LookupOr<T, D>;
  (fallback: Loose, path: Gap, object: Loose): (path: PropertyPath) => Loose;
  <T extends object, A extends keyof T>(
    fallback: Gap,
    path: A | [A],
    object: Maybe<T>,
  ): <D>(fallback: D) => Or<T[A], D>;
  <T extends object, P extends Keys>(
    fallback: Gap,
    path: P,
    object: Maybe<T>,
  ): <D>(fallback: D) => AlongOr<T, P, D>;
  (fallback: Gap, path: PropertyPath, object: Loose): (fallback: Loose) => Loose;

  <T extends object, A extends keyof T, D>(
    fallback: D,
    path: A | [A],
    object: Maybe<T>,
  ): Or<T[A], D>;
  <T extends object, A extends keyof T, B extends keyof T[A], D>(
    fallback: D,
    path: [A, B],
    object: Maybe<T>,
  ): Or<T[A][B], D>;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B], D>(
    fallback: D,
    path: [A, B, C],
    object: Maybe<T>,
  ): Or<T[A][B][C], D>;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
    D,
  >(
    fallback: D,
    path: [A, B, C, E],
    object: Maybe<T>,
  ): Or<T[A][B][C][E], D>;
  <V, D>(fallback: D, index: number, list: Maybe<ByNumber<V>>): V | D;
  <D>(fallback: D, path: PropertyPath, nothing: null | undefined): D;
  (fallback: Loose, path: PropertyPath, object: Loose): Loose;
}
