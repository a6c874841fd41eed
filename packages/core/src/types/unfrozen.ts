/** A value that was inferred as `const`, to keep its literals, without the `readonly` that adds. */
export type Unfrozen<V> = V extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [K in keyof V]: Unfrozen<V[K]> }
  : V;
