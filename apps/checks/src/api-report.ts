import { join, resolve } from 'node:path';
import ts from 'typescript';
import { entryPointsOf } from './entry-points';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * A built package's public surface as text: what each entry point exports, then every declaration
 * of the package that those exports reach, without comments.
 */
export function apiReport(folder: string): string {
  const entries = entryPointsOf(folder);
  const options = {
    strict: true,
    types: [],
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ES2022,
  };
  const program = ts.createProgram(
    entries.map((entry) => entry.types),
    options,
  );
  const checker = program.getTypeChecker();
  const isOwn = (file: ts.SourceFile): boolean =>
    resolve(file.fileName).startsWith(join(folder, 'dist'));
  const reached = new Set<ts.Node>();

  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function reachSymbol(symbol: ts.Symbol | undefined): void {
    for (const declaration of (symbol && targetOf(symbol).declarations) ?? []) {
      const statement = ts.findAncestor(
        declaration,
        (node) => node.parent && ts.isSourceFile(node.parent),
      );
      if (statement && isOwn(statement.getSourceFile())) reach(statement);
    }
  }

  function reach(statement: ts.Node): void {
    if (reached.has(statement)) return;
    reached.add(statement);
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node)) reachSymbol(checker.getSymbolAtLocation(node));
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }

  const lines = entries.map(({ specifier, types }) => {
    const file = program.getSourceFile(types) as ts.SourceFile;
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as ts.Symbol);
    exported.forEach(reachSymbol);
    const names = exported.map((symbol) => {
      const target = targetOf(symbol);
      const type = target.flags & ts.SymbolFlags.Value ? '' : 'type ';
      return type + symbol.name + (target.name === symbol.name ? '' : ` = ${target.name}`);
    });
    return `${specifier}: ${names.sort().join(', ')}`;
  });
  // What a package adds to another's types is public too.
  for (const file of program.getSourceFiles().filter(isOwn)) {
    file.statements.filter(ts.isModuleDeclaration).forEach(reach);
  }
  const declarations = [...reached].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  return `${[...lines, '', ...declarations.sort()].join('\n')}\n`;
}
