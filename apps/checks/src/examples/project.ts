import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { stage } from '../../../../build/assemble';
import { root } from '../../../../build/packages';
import type { Example } from './extract';

/** How examples are compiled, both by their test and for the types that the site shows. */
export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

/** An augmentation, such as a container's types, holds for the whole program that it is in. */
export const augments = ({ code }: Example): boolean => /^declare module /m.test(code);

/** Makes a folder from which an example can import this app's dependencies. The caller removes it. */
export function createProject(): string {
  const scratch = join(root, 'apps/checks/.scratch');
  mkdirSync(scratch, { recursive: true });
  return mkdtempSync(join(scratch, 'examples-'));
}

/** Lets the examples in a project import the built packages as `pathlens`. */
export const installPathlens = (project: string): void =>
  stage(join(project, 'node_modules/pathlens'));
