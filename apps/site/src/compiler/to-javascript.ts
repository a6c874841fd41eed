import ts from 'typescript';
import { type Compiled, SHOW_VALUE } from '../runner/messages';

const { factory } = ts;

/** The runner's own functions, which are called for what they do. */
const RUNNER_CALL = /^(console\.\w+|(set|clear)(Timeout|Interval))$/;
const COUNTING = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];

/** Whether a statement is written for its value, as `get(data, 'a');` is and `n += 1;` is not. */
function showsValue(
  statement: ts.Statement,
  file: ts.SourceFile,
): statement is ts.ExpressionStatement {
  if (!ts.isExpressionStatement(statement)) return false;
  const { expression } = statement;
  if (ts.isPostfixUnaryExpression(expression) || ts.isStringLiteral(expression)) return false;
  if (ts.isPrefixUnaryExpression(expression)) return !COUNTING.includes(expression.operator);
  if (ts.isCallExpression(expression)) {
    return !RUNNER_CALL.test(expression.expression.getText(file));
  }
  if (!ts.isBinaryExpression(expression)) return true;
  const { kind } = expression.operatorToken;
  return kind < ts.SyntaxKind.FirstAssignment || kind > ts.SyntaxKind.LastAssignment;
}

/** Makes each outermost statement that has a value show it, with its line. */
function showValues(file: ts.SourceFile): ts.SourceFile {
  const statements = file.statements.map((statement) => {
    if (!showsValue(statement, file)) return statement;
    const { line } = file.getLineAndCharacterOfPosition(statement.getStart(file));
    const args = [statement.expression, factory.createNumericLiteral(line + 1)];
    const call = factory.createCallExpression(
      factory.createIdentifier(SHOW_VALUE),
      undefined,
      args,
    );
    return factory.updateExpressionStatement(statement, call);
  });
  return factory.updateSourceFile(file, statements);
}

/** A program as the body of an async function that takes `require` and `exports`. */
export function toJavaScript(code: string): Compiled {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
      esModuleInterop: true,
      sourceMap: true,
    },
    transformers: { before: [() => showValues] },
    reportDiagnostics: true,
  });
  // The compiler would guess at what was meant, and the guess would run.
  if (diagnostics?.length) throw new Error('The program has a syntax error, so it did not run.');
  return { script: outputText, sourceMap: sourceMapText as string };
}
