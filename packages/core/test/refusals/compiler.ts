import ts from 'typescript';

// A type test can say that a call is refused. These programs also say what the error must advise.

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2022.d.ts'],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
};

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

export const surprisesIn = (program: ts.Program, name: string): string[] =>
  surprises(program.getSourceFile(name) as ts.SourceFile, problemsIn(program, name));

/**
 * Where the compiler disagrees with the file. A statement under `// refused: words` must have one
 * error, whose first line holds those words, and any other must compile.
 */
export function surprises(file: ts.SourceFile, problems: Problem[]): string[] {
  const lineAt = (position: number) => file.getLineAndCharacterOfPosition(position).line;
  return file.statements.flatMap((statement) => {
    const [first, last] = [lineAt(statement.getStart(file)), lineAt(statement.end)];
    const said = problems
      .filter(({ line }) => line >= first && line <= last)
      .map(({ message }) => message);
    const words = /\/\/ refused: (.*)/.exec(statement.getFullText(file))?.[1];
    const asExpected = words
      ? said.length === 1 && said[0].split('\n')[0].includes(words)
      : said.length === 0;
    return asExpected ? [] : [`${statement.getText(file)}\n${said.join('\n') || 'compiles'}`];
  });
}
