/** The objects that `ignoreCase` and `withFallback` hand out as they are. */
type Opaque =
  | ((...args: never) => unknown)
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | { readonly [Symbol.toStringTag]: string };

/** The spellings of a key that keep its type. */
type Spellings<K> = K extends string
  ? Exclude<Lowercase<K> | Uppercase<K> | Capitalize<K> | Uncapitalize<K>, K>
  : never;

/** A record has no fixed keys to respell. */
type Respelled<T> = string extends keyof T
  ? unknown
  : { [K in keyof T as Exclude<Spellings<K>, keyof T>]: IgnoringCase<T[K]> } & {
      [key: string]: unknown;
    };

/**
 * `T` with each key also in lower, upper and either initial case. Other spellings are `unknown`.
 *
 * @category Make a live view
 * @example
 * ```ts
 * import { type IgnoringCase, ignoreCase } from '@pathlens/proxy';
 *
 * const row: IgnoringCase<{ UserId: number }> = ignoreCase({ UserId: 7 });
 * row.userId + row.USERID; // => 14
 * ```
 */
export type IgnoringCase<T> = T extends Opaque
  ? T
  : T extends readonly (infer Element)[]
    ? Element[] extends T
      ? T extends unknown[]
        ? IgnoringCase<Element>[]
        : readonly IgnoringCase<Element>[]
      : { [I in keyof T]: IgnoringCase<T[I]> }
    : T extends object
      ? { [K in keyof T]: IgnoringCase<T[K]> } & Respelled<T>
      : T;

/** `F` if the key can be absent. */
type WhereAbsent<T, K extends keyof T, F> = Partial<Pick<T, K>> extends Pick<T, K> ? F : never;

/**
 * `T` in which an optional or unknown key, at any depth, can give the fallback's `F`.
 *
 * @category Make a live view
 * @example
 * ```ts
 * import { type WithFallback, withFallback } from '@pathlens/proxy';
 *
 * type Counts = { hits?: number };
 * const counts: WithFallback<Counts, number> = withFallback<Counts, number>(
 *   {},
 *   () => 0,
 * );
 * counts.hits + counts.misses; // => 0
 * ```
 */
export type WithFallback<T, F> = T extends Opaque
  ? T
  : T extends readonly (infer Element)[]
    ? Element[] extends T
      ? T extends unknown[]
        ? WithFallback<Element, F>[]
        : readonly WithFallback<Element, F>[]
      : { [I in keyof T]: WithFallback<T[I], F> }
    : T extends object
      ? string extends keyof T
        ? { [K in keyof T]: WithFallback<T[K], F> | F }
        : { [K in keyof T]-?: WithFallback<T[K], F> | WhereAbsent<T, K, F> } & { [key: string]: F }
      : T;
