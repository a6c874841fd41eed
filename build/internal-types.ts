import { appendFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

// With `declaration` on, the compiler writes out the type of a user's generic function. A type of
// ours that it cannot import, it spells out in full, and on a recursive one that never ends. So
// every type that is not public is exported from the subpath /internal, with `_` before its name.

const NOTICE =
  '// Not part of the API, and free to change. Only generated declarations may import this.';

const specifierOf = (file: string): string => `./${file.replace(/\.d\.ts$/, '.js')}`;

/** Where an entry's declarations go, so that exporting all of them adds nothing to the entry. */
const bodyOf = (entry: string): string => entry.replace(/\.d\.ts$/, '-body.d.ts');

interface Bundle {
  /** The names that a file exports, with `type` before those that are no value. */
  exportsOf(file: string): string[];
  /** The names that a file declares and no entry exports. */
  hiddenIn(file: string): string[];
}

function readBundle(dist: string, files: string[], entries: string[]): Bundle {
  const program = ts.createProgram(
    files.map((file) => join(dist, file)),
    { noLib: true, types: [], module: ts.ModuleKind.Preserve, noResolve: true },
  );
  const checker = program.getTypeChecker();
  const sourceOf = (file: string) => program.getSourceFile(join(dist, file)) as ts.SourceFile;
  const exported = (file: string): ts.Symbol[] =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(sourceOf(file)) as ts.Symbol);
  const targetOf = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const isType = (symbol: ts.Symbol): boolean => !(targetOf(symbol).flags & ts.SymbolFlags.Value);
  const publicSymbols = new Set(entries.flatMap(exported).map(targetOf));

  return {
    exportsOf: (file) => exported(file).map((each) => (isType(each) ? 'type ' : '') + each.name),
    hiddenIn: (file) =>
      checker
        .getSymbolsInScope(sourceOf(file), ts.SymbolFlags.Type | ts.SymbolFlags.Value)
        .filter((symbol) => symbol.declarations?.[0]?.getSourceFile() === sourceOf(file))
        .filter((symbol) => !publicSymbols.has(symbol))
        .map((symbol) => symbol.name),
  };
}

/** Gives `_Name`, or `_Name2` if another file has used that. */
function nameGiver(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let free = `_${name}`;
    for (let count = 2; taken.has(free); count++) free = `_${name}${count}`;
    taken.add(free);
    return free;
  };
}

/** Adds internal.d.ts to a package's bundled declarations. `entries` are file names in `dist`. */
export function writeInternalTypes(dist: string, entries: string[]): void {
  const files = readdirSync(dist).filter((name) => name.endsWith('.d.ts'));
  const bundle = readBundle(dist, files.sort(), entries);
  const internalName = nameGiver();
  // The compiler looks for a name only in files that it has loaded, so each loads the others.
  const internal = [NOTICE, ...entries.map((entry) => `import '${specifierOf(entry)}';`)];

  for (const file of files) {
    const home = entries.includes(file) ? bodyOf(file) : file;
    const from = `from '${specifierOf(home)}';`;
    if (home !== file) {
      renameSync(join(dist, file), join(dist, home));
      const names = bundle.exportsOf(file).join(', ');
      writeFileSync(join(dist, file), `import './internal.js';\nexport { ${names} } ${from}\n`);
    }
    const hidden = bundle.hiddenIn(file).map((name) => [name, internalName(name)]);
    const renamed = hidden.map(([name, outside]) => `${name} as ${outside}`);
    appendFileSync(join(dist, home), `export type { ${renamed.join(', ')} };\n`);
    internal.push(`export type { ${hidden.map(([, outside]) => outside).join(', ')} } ${from}`);
  }
  writeFileSync(join(dist, 'internal.d.ts'), `${internal.join('\n')}\n`);
}
