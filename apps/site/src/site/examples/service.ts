import type { TwoslashShikiReturn } from '@shikijs/twoslash';
import ts from 'typescript';
import { OPTIONS } from '../../../../checks/src/examples/project';
import { describe } from '../../compiler/describe';

// Twoslash's own compiler builds the program anew for each file, which doubles the site's build time.

export type Note = TwoslashShikiReturn['nodes'][number];

/** All programs share the declarations that any of them has parsed. */
const parsed = ts.createDocumentRegistry();

export function createService(project: string, files: string[]): ts.LanguageService {
  const host: ts.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => project,
    getCompilationSettings: () => OPTIONS,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => files,
    getProjectVersion: () => '1',
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(ts.sys.readFile(file) ?? ''),
  };
  return ts.createLanguageService(host, parsed);
}

function namesIn(node: ts.Node): ts.Identifier[] {
  if (ts.isJSDoc(node)) return [];
  return ts.isIdentifier(node) ? [node] : node.getChildren().flatMap(namesIn);
}

/** The type of each name in a file, and then the file's errors, as Twoslash draws them. */
export function notesOn(service: ts.LanguageService, file: string): Note[] {
  const source = service.getProgram()?.getSourceFile(file) as ts.SourceFile;
  const place = (start: number, length: number) => ({
    start,
    length,
    ...source.getLineAndCharacterOfPosition(start),
  });
  const errors = [
    ...service.getSyntacticDiagnostics(file),
    ...service.getSemanticDiagnostics(file),
  ].map(({ start = 0, length = 0, messageText }): Note => {
    const text = ts.flattenDiagnosticMessageText(messageText, '\n');
    return { type: 'error', text, ...place(start, length) };
  });
  const types = namesIn(source).flatMap((name): Note[] => {
    const description = describe(service, file, name.getStart());
    if (!description) return [];
    const { summary: docs, result, parts } = description;
    const text = ts.displayPartsToString([...parts]);
    const tags: [string, string | undefined][] = [['result', result]];
    const target = name.text;
    return [
      { type: 'hover', target, text, docs, tags, ...place(name.getStart(), name.getWidth()) },
    ];
  });
  return [...types, ...errors];
}
