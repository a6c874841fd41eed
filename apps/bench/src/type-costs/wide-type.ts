import type TypeScript from 'typescript';
import { compilerOptions, FILE, loadCompiler } from './compiler';

/** What an editor is told, and what that cost. */
export interface Answer {
  text: string;
  instantiations: number;
}

/** Source text that reads one key of a type that has 994. */
const reading = (key: string): string => `import type { components } from '@octokit/openapi-types';
import { get } from '@pathlens/core';
declare const all: components['schemas'];
get(all, '${key}');`;

/** Makes one request to a language service that has loaded `text`. */
function asking(text: string, ask: (service: TypeScript.LanguageService) => string): Answer {
  const ts = loadCompiler();
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => compilerOptions(ts),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => '',
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === FILE ? text : (ts.sys.readFile(name) ?? '')),
  });
  const program = service.getProgram() as TypeScript.Program;
  return { text: ask(service), instantiations: program.getInstantiationCount() };
}

export function completion(start: string): Answer {
  const text = reading(start);
  const cursor = text.lastIndexOf("'");
  return asking(text, (service) =>
    JSON.stringify(
      service.getCompletionsAtPosition(FILE, cursor, {})?.entries.map(({ name }) => name),
    ),
  );
}

export function firstError(key: string): Answer {
  const { flattenDiagnosticMessageText } = loadCompiler();
  return asking(reading(key), (service) =>
    flattenDiagnosticMessageText(service.getSemanticDiagnostics(FILE)[0]?.messageText, ' '),
  );
}
