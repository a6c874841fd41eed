/** The text of each file, by its absolute path. */
export type Files = Record<string, string>;

export const STANDARD_LIBRARY = 'lib.es2023.d.ts';

/** What a program has beyond the language. The browser's own declarations would triple the load. */
export const GLOBALS = `
declare const console: Record<
  'log' | 'info' | 'debug' | 'warn' | 'error',
  (...values: unknown[]) => void
>;
declare function setTimeout(callback: (...none: any[]) => void, milliseconds?: number): number;
declare function clearTimeout(timer: number | undefined): void;
declare function structuredClone<T>(value: T): T;
`;
