import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './packages';

// `/compile` and the adapters export core's operations again, bound to other containers. Each is
// declared as `Operations['name']` with no comment, and the build gives it the comment of core's.

const UNDOCUMENTED_OPERATION = /(?<!\*\/\n)^declare const [\w$]+: Operations\[['"](\w+)['"]\];$/gm;

const CORE_IMPORT = /^( \* )import \{ (.+) \} from '@pathlens\/core';$/gm;

/** The doc comment of each export of core, from its source, since core may not be built yet. */
function coreComments(): Map<string, string> {
  const entry = join(root, 'packages/core/src/index.ts');
  const options = { noLib: true, types: [], module: ts.ModuleKind.Preserve };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const core = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol;
  const comments = new Map<string, string>();
  for (const exported of checker.getExportsOfModule(core)) {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const { valueDeclaration } = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const comment = valueDeclaration && ts.getJSDocCommentsAndTags(valueDeclaration).at(-1);
    if (comment) comments.set(exported.name, comment.getText());
  }
  return comments;
}

/** Makes a comment's examples import the `operations` from `specifier`, and the rest from core. */
function importingFrom(specifier: string, operations: string[], comment: string): string {
  return comment.replace(CORE_IMPORT, (_, margin: string, list: string) => {
    const names = list.split(', ');
    const line = (from: string, some: string[]): string[] =>
      some.length ? [`${margin}import { ${some.join(', ')} } from '${from}';`] : [];
    const bound = names.filter((name) => operations.includes(name));
    const others = names.filter((name) => !operations.includes(name));
    return [...line('@pathlens/core', others), ...line(specifier, bound)].join('\n');
  });
}

/** Documents the operations in the declaration file of the entry that users import as `specifier`. */
export function inheritDocs(file: string, specifier: string): void {
  const text = readFileSync(file, 'utf8');
  const operations = Array.from(text.matchAll(UNDOCUMENTED_OPERATION), ([, name]) => name);
  if (!operations.length) return;
  const comments = coreComments();
  const documented = text.replace(UNDOCUMENTED_OPERATION, (declaration, name: string) => {
    const comment = comments.get(name);
    if (!comment) throw new Error(`${specifier} exports ${name}, which core does not document.`);
    return `${importingFrom(specifier, operations, comment)}\n${declaration}`;
  });
  writeFileSync(file, documented);
}
