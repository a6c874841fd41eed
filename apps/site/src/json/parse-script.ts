import { tsPlugin } from '@sveltejs/acorn-typescript';
import { type AnyNode, type Options, Parser } from 'acorn';
import { faultAt } from './faults';
import { Refusal } from './refusal';

const OPTIONS: Options = { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true };
const TypeScriptParser = Parser.extend(tsPlugin());

function parseWith(parser: typeof Parser, text: string, options: Options): AnyNode[] {
  // In a program, a brace at the start would open a block.
  const startsWithBrace = Parser.tokenizer(text, OPTIONS).getToken().type.label === '{';
  if (!startsWithBrace) return parser.parse(text, options).body;
  const expression = parser.parseExpressionAt(text, 0, options);
  const { start, end } = expression;
  const after = [...Parser.tokenizer(text.slice(end), OPTIONS)].find((t) => t.type.label !== ';');
  if (after) throw faultAt(text, end + after.start, 'expected the end after one value');
  return [{ type: 'ExpressionStatement', expression, start, end }];
}

function faultOf(error: unknown, text: string): Refusal {
  if (error instanceof Refusal) return error;
  const { message, pos = 0 } = error as SyntaxError & { pos?: number };
  const reason = message.replace(/ \(\d+:\d+\)$/, '').toLowerCase();
  // Where nesting has exhausted the stack, the JSON reader's own limit says more.
  return faultAt(text, /stack/.test(message) ? 0 : pos, reason);
}

/** The statements of JavaScript or TypeScript. */
export function parseScript(text: string): AnyNode[] {
  try {
    // Tried first because it takes half the time.
    return parseWith(Parser, text, OPTIONS);
  } catch {
    try {
      return parseWith(TypeScriptParser, text, { ...OPTIONS, locations: true });
    } catch (error) {
      throw faultOf(error, text);
    }
  }
}
