import type { Options } from 'tsup';

/**
 * The build of a published package: ESM and CJS for each entry, and the declarations of the ESM.
 * Those of the CJS are the same text, which build/library.ts copies.
 */
export function library(entry: Record<string, string>): Options[] {
  return [code(entry), declarations(entry)];
}

export const code = (entry: Record<string, string>): Options => ({
  entry,
  format: ['esm', 'cjs'],
  target: 'es2022',
});

export const declarations = (entry: Record<string, string>): Options => ({
  entry,
  format: 'esm',
  dts: { only: true, compilerOptions: { noCheck: true } },
});

/** The build of a package whose `require` must return its default export, a function. */
export const singleFunction: Options[] = [
  { ...code({ index: 'src/index.ts' }), cjsInterop: true, splitting: true },
  declarations({ index: 'src/index.ts' }),
];
