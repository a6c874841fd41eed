import ts from 'typescript';

// `strictWrites` holds for a whole program, so its tests are programs of their own.

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
};

/** The text of a module that turns the setting on. */
export const setting = (core: string): string =>
  `export {};\ndeclare module '${core}' { interface Settings { strictWrites: true } }`;

export interface Problem {
  line: number;
  message: string;
}

/** A program of the files. One that is in `texts` need not be on disk. */
export function programOf(
  files: string[],
  texts: Record<string, string> = {},
  options: ts.CompilerOptions = {},
): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => texts[name] ?? ts.sys.readFile(name);
  return ts.createProgram(files, { ...OPTIONS, ...options }, host);
}

export function problemsIn(program: ts.Program, name: string): Problem[] {
  const file = program.getSourceFile(name) as ts.SourceFile;
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return found.map(({ start = 0, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

export const surprisesIn = (program: ts.Program, name: string, strict = true): string[] =>
  surprises(program.getSourceFile(name) as ts.SourceFile, problemsIn(program, name), strict);

/**
 * Where the compiler disagrees with the file. A statement under `// refused: words` must have an
 * error that holds those words, and any other must compile. With `strict` false, all must compile.
 */
export function surprises(file: ts.SourceFile, problems: Problem[], strict: boolean): string[] {
  const lineAt = (position: number) => file.getLineAndCharacterOfPosition(position).line;
  return file.statements.flatMap((statement) => {
    const [first, last] = [lineAt(statement.getStart(file)), lineAt(statement.end)];
    const said = problems
      .filter(({ line }) => line >= first && line <= last)
      .map(({ message }) => message)
      .join('\n');
    const words = strict && /\/\/ refused: (.*)/.exec(statement.getFullText(file))?.[1];
    const asExpected = words ? said.includes(words) : !said;
    return asExpected ? [] : [`${statement.getText(file)}\n${said || 'compiles'}`];
  });
}
