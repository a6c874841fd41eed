import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** An editor with one open file, in which code is typed after a preamble. */
export interface Editor {
  service: ts.LanguageService;
  file: string;
  /** Replaces the code, and gives the position of the `|` in it, which is taken out. */
  type(code: string): number;
}

export function editorWith(preamble: string): Editor {
  const file = fileURLToPath(new URL('typed-in.ts', import.meta.url));
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      module: ts.ModuleKind.Preserve,
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });
  return {
    service,
    file,
    type(code) {
      text = preamble + code.replace('|', '');
      return preamble.length + code.indexOf('|');
    },
  };
}
