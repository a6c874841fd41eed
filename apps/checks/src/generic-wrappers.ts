import ts from 'typescript';
import type { EntryPoint } from './entry-points';

/**
 * Exports that make the compiler write out every signature of a function, with the type parameters
 * left open. No generic wrapper of it needs more. A parameter that extends `never` fits any bound.
 */
function wrappersOf(expression: string, type: ts.Type): string[] {
  const counts = type.getCallSignatures().map((each) => each.typeParameters?.length ?? 0);
  return [...new Set(counts)].map((count) => {
    if (count === 0) return expression;
    const names = Array.from({ length: count }, (_, index) => `T${index}`);
    const parameters = names.map((name) => `${name} extends never`).join(', ');
    return `<${parameters}>() => ${expression}<${names.join(', ')}>`;
  });
}

/**
 * For each entry point, a module that wraps every function that it exports, and every function in
 * an object that it exports. The module imports nothing else.
 */
export function genericWrappers(entries: readonly EntryPoint[]): Map<string, string> {
  const program = ts.createProgram(
    entries.map((entry) => entry.types),
    { strict: true, types: [], module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022 },
  );
  const checker = program.getTypeChecker();

  function wrappersIn(symbol: ts.Symbol): string[] {
    const type = checker.getTypeOfSymbol(symbol);
    const name = `entry.${symbol.name}`;
    if (type.getCallSignatures().length > 0) return [name, ...wrappersOf(name, type)];
    if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayType(type)) return [];
    return type
      .getProperties()
      .filter((member) => /^\w+$/.test(member.name))
      .flatMap((member) => wrappersOf(`${name}.${member.name}`, checker.getTypeOfSymbol(member)));
  }

  return new Map(
    entries.map(({ specifier, types }) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.SourceFile);
      const values = checker.getTypeOfSymbol(module as ts.Symbol).getProperties();
      const lines = values
        .flatMap(wrappersIn)
        .map((wrapper, index) => `export const wrapper${index} = ${wrapper};`);
      return [specifier, [`import * as entry from '${specifier}';`, ...lines].join('\n')];
    }),
  );
}
