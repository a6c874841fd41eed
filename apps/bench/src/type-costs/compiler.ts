import { createRequire } from 'node:module';
import type TypeScript from 'typescript';
import { inBench } from '../folders';

/** The program that is checked exists only in memory. Its place decides what its imports find. */
export const FILE: string = inBench('typed-program.ts').replaceAll('\\', '/');

/** Loaded on demand, so that the processes of other workloads do not hold it. */
export const loadCompiler = (): typeof TypeScript => createRequire(import.meta.url)('typescript');

export const compilerOptions = (ts: typeof TypeScript): TypeScript.CompilerOptions => ({
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
});
