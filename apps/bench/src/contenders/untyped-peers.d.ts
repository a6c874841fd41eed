// These peers ship no declarations. Only what the benchmarks call is declared.

declare module 'dlv' {
  export default function dlv(source: object, path: string | readonly string[]): unknown;
}

declare module 'partial.lenses' {
  const L: {
    elems: unknown;
    toFunction(optic: unknown): unknown;
    get(optic: unknown, source: unknown): unknown;
    collect(optic: unknown, source: unknown): unknown[];
    set<S>(optic: unknown, value: unknown, source: S): S;
    modify<S, A>(optic: unknown, fn: (value: A) => A, source: S): S;
  };
  export default L;
}
