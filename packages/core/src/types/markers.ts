// What `must`, `maybe` and `unchecked` return.

/** A key in a key array, with what a write does where its value is missing. */
export interface Marker<K = unknown, How extends 'must' | 'maybe' = 'must' | 'maybe'> {
  readonly '~marker': How;
  readonly key: K;
}

/** A path that the compiler does not check. At run time it is the text or the keys themselves. */
export type Unchecked = (string | readonly unknown[]) & { readonly '~unchecked': true };
