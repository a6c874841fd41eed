import type TypeScript from 'typescript';
import { compilerOptions, FILE, loadCompiler } from './compiler';

export interface Checked {
  errors: string[];
  /** The type of each exported constant, in order. */
  types: string[];
  instantiations: number;
}

/** Makes a function that checks `text` with a new checker each time. Files are parsed only once. */
export function checkerOf(text: string): () => Checked {
  const ts = loadCompiler();
  const options = compilerOptions(ts);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.readFile = (name) => (name === FILE ? text : ts.sys.readFile(name));
  const loaded = ts.createProgram([FILE], options, host);
  host.getSourceFile = (name) => loaded.getSourceFile(name);
  const file = loaded.getSourceFile(FILE) as TypeScript.SourceFile;
  const exported = file.statements
    .filter(ts.isVariableStatement)
    .filter(({ modifiers }) => modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword)
    .map(({ declarationList }) => declarationList.declarations[0]);

  return () => {
    const program = ts.createProgram([FILE], options, host);
    const errors = program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
    const checker = program.getTypeChecker();
    const types = exported.map((each) =>
      checker.typeToString(checker.getTypeAtLocation(each), each, ts.TypeFormatFlags.InTypeAlias),
    );
    return { errors, types, instantiations: program.getInstantiationCount() };
  };
}
