// These peers ship no declarations.

declare module 'dlv' {
  export default function dlv(source: object, path: string | readonly string[]): unknown;
}

declare module 'partial.lenses' {
  /** An optic, or a function that makes or runs one. */
  type Member = (...args: unknown[]) => unknown;
  const L: Record<string, Member>;
  export default L;
}
