import ts from 'typescript';
import { REACH_LINE, SHOW_VALUE } from '../runner/messages';

const { factory } = ts;

/** The runner's own functions, which are called for what they do. */
const RUNNER_CALL = /^(console\.\w+|setTimeout|clearTimeout)$/;
const COUNTING = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];

const callTo = (name: string, argument: ts.Expression): ts.Statement =>
  factory.createExpressionStatement(
    factory.createCallExpression(factory.createIdentifier(name), undefined, [argument]),
  );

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

/** Makes each outermost statement tell the runner its line, and its value if it has one. */
function reportStatements(file: ts.SourceFile): ts.SourceFile {
  const statements = file.statements.flatMap((statement) => {
    const { line } = file.getLineAndCharacterOfPosition(statement.getStart(file));
    return [
      callTo(REACH_LINE, factory.createNumericLiteral(line + 1)),
      showsValue(statement, file) ? callTo(SHOW_VALUE, statement.expression) : statement,
    ];
  });
  return factory.updateSourceFile(file, statements);
}

/** A program as the body of an async function that takes `require` and `exports`. */
export function toJavaScript(code: string): string {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    compilerOptions: {
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.CommonJS,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
    transformers: { before: [() => reportStatements] },
    reportDiagnostics: true,
  });
  // The compiler would guess at what was meant, and the guess would run.
  if (diagnostics?.length) throw new Error('The program has a syntax error, so it did not run.');
  return outputText;
}
