import ts from 'typescript';

const CLAIM = /^(?:[ \t]*|[ \t]*\n[ \t]*)\/\/ (=>|throws )(.*)/;
const CONTINUATION = /^(?:\n[ \t]*\/\/(?! @ts-).*)*/;

/** Whether text is one whole expression. */
function isExpression(text: string): boolean {
  const { diagnostics } = ts.transpileModule(`(${text}\n)`, { reportDiagnostics: true });
  return !diagnostics?.length;
}

/** The value after `// =>`, taking in the comment lines below for as long as it is unfinished. */
function shownValue(firstLine: string, rest: string): string {
  const lines = (CONTINUATION.exec(rest)?.[0] ?? '').split(/\n[ \t]*\/\//).slice(1);
  let value = firstLine;
  while (lines.length && !isExpression(value)) value += `\n${lines.shift()}`;
  return value;
}

/**
 * Turns an example into JavaScript in which each `// => value` and `// throws code` is a call on
 * the global `claims`, and counts them.
 */
export function instrument(code: string): { script: string; claims: number } {
  const kind = /<\/\w*>|\/>/.test(code) ? 'example.tsx' : 'example.ts';
  const source = ts.createSourceFile(kind, code, ts.ScriptTarget.Latest, true);
  const inserts: [at: number, text: string][] = [];
  let claims = 0;

  const visit = (node: ts.Node): void => {
    const after = code.slice(node.end);
    const claim =
      (ts.isExpressionStatement(node) || ts.isVariableStatement(node)) && CLAIM.exec(after);
    if (claim) {
      const id = claims++;
      if (claim[1] === 'throws ') {
        const expected = JSON.stringify(claim[2].trim().split(/[\s:,]/)[0]);
        const caught = ` } catch (error) { claims.threw(${id}, error, ${expected}); }`;
        inserts.push([node.getStart(), 'try { '], [node.end, caught]);
      } else {
        const value = `(${shownValue(claim[2], after.slice(claim[0].length))}\n)`;
        if (ts.isExpressionStatement(node)) {
          inserts.push(
            [node.getStart(), `claims.equal(${id}, (`],
            [node.expression.end, `), ${value})`],
          );
        } else if (ts.isVariableStatement(node)) {
          const name = node.declarationList.declarations[0].name.getText();
          inserts.push([node.end, ` claims.equal(${id}, ${name}, ${value});`]);
        }
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);

  if (claims !== (code.match(/\/\/ (=>|throws )/g)?.length ?? 0)) {
    throw new Error('A "// =>" or "// throws" comment does not follow a statement');
  }
  const checked = inserts
    .sort((a, b) => a[0] - b[0])
    .reduceRight((text, [at, insert]) => text.slice(0, at) + insert + text.slice(at), code);
  const compilerOptions: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    jsx: ts.JsxEmit.ReactJSX,
  };
  return {
    script: ts.transpileModule(checked, { compilerOptions, fileName: kind }).outputText,
    claims,
  };
}
