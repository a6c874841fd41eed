import { createSystem, createVirtualTypeScriptEnvironment } from '@typescript/vfs';
import ts from 'typescript';
import type { Compiled } from '../runner/messages';
import { type Description, describe } from './describe';
import { type Files, LIBRARIES } from './files';
import { toJavaScript } from './to-javascript';

const PROGRAM = '/program.ts';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: [...LIBRARIES],
  types: [],
  skipLibCheck: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
};

/** A place in a program. */
export interface Place {
  readonly code: string;
  readonly at: number;
}

export interface CompileError {
  readonly from: number;
  readonly to: number;
  readonly line: number;
  readonly message: string;
}

export interface Completion {
  /** The code to insert. */
  readonly label: string;
  /** Inside a string, what the label stands for once its escapes are read. */
  readonly value: string;
  readonly sortText: string;
  /** What it replaces, where that is not the word at the cursor. */
  readonly span?: ts.TextSpan;
}

/** TypeScript's language service. Each question brings its whole program, so editors can share it. */
export interface Compiler {
  errors(code: string): CompileError[];
  hover(place: Place): Description | undefined;
  complete(place: Place): Completion[];
  toJavaScript(code: string): Compiled;
}

function withoutEscapes(text: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, `'${text}'`);
  scanner.scan();
  return scanner.getTokenValue();
}

export function createCompiler(files: Files): Compiler {
  const all = { ...files, [PROGRAM]: '\n' };
  const system = createSystem(new Map(Object.entries(all)));
  const project = createVirtualTypeScriptEnvironment(system, [PROGRAM], ts, OPTIONS);

  function serviceFor(code: string): ts.LanguageService {
    // The virtual file system takes an empty file for a missing one.
    const text = code || '\n';
    if (text !== system.readFile(PROGRAM)) project.createFile(PROGRAM, text);
    return project.languageService;
  }

  return {
    errors(code) {
      const service = serviceFor(code);
      const syntax = service.getSyntacticDiagnostics(PROGRAM);
      const found = syntax.length ? syntax : service.getSemanticDiagnostics(PROGRAM);
      return found.map(({ start = 0, length = 0, messageText }) => ({
        from: start,
        to: start + length,
        line: code.slice(0, start).split('\n').length,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
    },
    hover: ({ code, at }) => describe(serviceFor(code), PROGRAM, at),
    complete({ code, at }) {
      const found = serviceFor(code).getCompletionsAtPosition(PROGRAM, at, {});
      return (found?.entries ?? []).map(({ name, kind, sortText, replacementSpan }) => ({
        label: name,
        value: kind === ts.ScriptElementKind.string ? withoutEscapes(name) : name,
        sortText,
        span: replacementSpan,
      }));
    },
    toJavaScript,
  };
}
