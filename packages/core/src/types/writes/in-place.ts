// `mutate` gives its writers a marked source type. So each writer learns that it runs in place the
// way that it learns the data's type, from where it stands, and that holds inside a `batch` too.

/** The mark is a symbol, which no wildcard lists, and optional, so that any `S` has it. */
declare const original: unique symbol;

export interface InPlaceMark<S> {
  readonly [original]?: S;
}

/**
 * `S`, as the source of a write in place. A type with no keys takes any path, and must gain none.
 * It is a lookup, which the compiler can also assign to where `S` is a type parameter.
 */
export type InPlace<S> = S & { keyed: InPlaceMark<S>; keyless: unknown }[Keyed<S>];

type Keyed<S> = S extends unknown ? ([keyof S] extends [never] ? 'keyless' : 'keyed') : never;

export type IsInPlace<S> = 0 extends 1 & S
  ? false
  : typeof original extends keyof S
    ? symbol extends keyof S
      ? false
      : true
    : false;

/** The data's own type. */
export type Unmarked<S> =
  IsInPlace<S> extends true ? ([S] extends [InPlaceMark<infer Own>] ? Own : S) : S;
