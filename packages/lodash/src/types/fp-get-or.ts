import type { Placeholder as Gap } from '../fp/placeholder';
import type { Curried2 } from './curried';
import type { Keys } from './fp-get';
import type {
  AlongOr,
  GetAt,
  GetAtIndex,
  GetFrom,
  GetWith,
  LookupOr,
  ReaderOr,
} from './fp-get-or-partial';
import type { Or } from './get';
import type { Loose } from './loose';
import type { ByNumber, Maybe, PropertyPath } from './path';

export type FpGetOr = {
  <D>(fallback: D): GetWith<D>;

  <T extends object, A extends keyof T>(fallback: Gap, path: A | [A]): GetAt<T, T[A]>;
  <T extends object, A extends keyof T, B extends keyof T[A]>(
    fallback: Gap,
    path: [A, B],
  ): GetAt<T, T[A][B]>;
  <T extends object, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    fallback: Gap,
    path: [A, B, C],
  ): GetAt<T, T[A][B][C]>;
  <
    T extends object,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    E extends keyof T[A][B][C],
  >(
    fallback: Gap,
    path: [A, B, C, E],
  ): GetAt<T, T[A][B][C][E]>;
  (fallback: Gap, index: number): GetAtIndex;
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
  <T extends object, const P extends Keys>(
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
};
