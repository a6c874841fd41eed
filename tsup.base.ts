import type { Options } from 'tsup';

/** The build of a published package: ESM, CJS and declarations for each entry. */
export function library(entry: Record<string, string>, overrides: Options = {}): Options {
  return { entry, format: ['esm', 'cjs'], target: 'es2022', dts: true, clean: true, ...overrides };
}

/** The build of a package whose `require` must return its default export, a function. */
export const singleFunction: Options = library(
  { index: 'src/index.ts' },
  { cjsInterop: true, splitting: true },
);
