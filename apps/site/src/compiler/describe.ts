import ts from 'typescript';

/** What there is to say about a name, most wanted first. */
export interface Description {
  readonly span: ts.TextSpan;
  /** The first paragraph of its doc comment, on one line. */
  readonly summary: string;
  /** Where it is called, the type of that call. */
  readonly result?: string;
  /** Its declaration, in pieces such as a `keyword` or a `stringLiteral`. */
  readonly parts: readonly ts.SymbolDisplayPart[];
}

/** A doc comment as Markdown. A `{@link name}` comes in parts, whose braces become backticks. */
export const commentText = (parts: readonly ts.SymbolDisplayPart[] = []): string =>
  parts.map(({ kind, text }) => (kind === 'link' ? '`' : text)).join('');

const summaryOf = (parts?: readonly ts.SymbolDisplayPart[]): string =>
  commentText(parts)
    .split(/\n\s*\n/)[0]
    .replace(/\s+/g, ' ');

function nodeAt(node: ts.Node, offset: number): ts.Node {
  const child = node.forEachChild((each) =>
    each.pos <= offset && offset < each.end ? each : undefined,
  );
  return child ? nodeAt(child, offset) : node;
}

function resultAt(program: ts.Program, file: string, offset: number): string | undefined {
  const name = nodeAt(program.getSourceFile(file) as ts.SourceFile, offset);
  const isMember =
    name.parent && ts.isPropertyAccessExpression(name.parent) && name.parent.name === name;
  const callee = isMember ? name.parent : name;
  const call = callee.parent;
  if (!call || !ts.isCallExpression(call) || call.expression !== callee) return undefined;
  const checker = program.getTypeChecker();
  return checker.typeToString(checker.getTypeAtLocation(call));
}

export function describe(
  service: ts.LanguageService,
  file: string,
  offset: number,
): Description | undefined {
  const info = service.getQuickInfoAtPosition(file, offset);
  if (!info?.displayParts?.length) return undefined;
  return {
    span: info.textSpan,
    summary: summaryOf(info.documentation),
    result: resultAt(service.getProgram() as ts.Program, file, offset),
    parts: info.displayParts,
  };
}
