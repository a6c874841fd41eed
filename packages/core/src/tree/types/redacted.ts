/** What `redact` takes last. */
export interface RedactOptions {
  /** What stands in for a match, or a function that makes that from the match's snapshot. */
  readonly with?: ((value: unknown) => unknown) | string | number | boolean | object | null;
}

/**
 * The type of a snapshot. Any value in it may have been replaced, so it says only that an object
 * with known fields stays an object, and an array an array.
 */
export type Redacted<S> = S extends { toJSON(...args: never[]): unknown }
  ? unknown
  : S extends readonly unknown[] | ReadonlySet<unknown>
    ? unknown[]
    : S extends ReadonlyMap<unknown, unknown>
      ? Record<string, unknown>
      : S extends Iterable<unknown> | ((...args: never[]) => unknown)
        ? unknown
        : S extends object
          ? { -readonly [K in keyof S]: unknown }
          : unknown;
