import { type AnyNode, type Expression, parseExpressionAt, tokenizer } from 'acorn';
import type { Builder } from './builder';
import { faultAt } from './faults';
import { excerpt, Refusal } from './refusal';

// The text is parsed and its literals are copied out. Nothing in it is run.

const OPTIONS = { ecmaVersion: 'latest', sourceType: 'module' } as const;
const WORDS = new Map([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);
const JSON_NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** What stands before a literal that is copied from a source file. */
const LEAD =
  /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*(?:export\s+default\b|module\.exports\s*=|(?:export\s+)?(?:const|let|var)\s+[\w$]+\s*(?::[^=]*)?=)/;

function numberOf(node: AnyNode): number | undefined {
  if (node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+')) {
    const size = numberOf(node.argument);
    return size === undefined || node.operator === '+' ? size : -size;
  }
  if (node.type === 'Identifier') return WORDS.get(node.name);
  if (node.type !== 'Literal') return undefined;
  return typeof node.value === 'number' || node.bigint ? Number(node.value) : undefined;
}

function scalarOf(node: AnyNode, text: string): unknown {
  const source = text.slice(node.start, node.end);
  // JavaScript would drop the backslash of "C:\Users" in silence.
  if (/^['"`]/.test(source) && /\\[^bfnrtvxu0'"`$/\r\n]/.test(source.replaceAll('\\\\', ''))) {
    throw faultAt(text, node.start, 'this string has an unknown escape; write a backslash as \\\\');
  }
  if (node.type === 'Literal' && !node.regex && !node.bigint) return node.value;
  if (node.type === 'TemplateLiteral' && !node.expressions.length)
    return node.quasis[0].value.cooked;
  if (node.type === 'Identifier' && WORDS.has(node.name)) return WORDS.get(node.name);
  return numberOf(node) ?? notData(node, text);
}

function notData({ start, end }: AnyNode, text: string): never {
  const code = excerpt(text.slice(start, end).replace(/\s+/g, ' '));
  throw faultAt(
    text,
    start,
    `${code} is code, which is never run; write its value, text in quotes`,
  );
}

function copy(node: AnyNode, into: Builder): void {
  const { text } = into;
  if (node.type === 'ArrayExpression') {
    into.begin('array', node.start);
    for (const element of node.elements) {
      if (!element)
        throw faultAt(text, node.start, 'this array has a comma with no value before it');
      copy(element, into);
    }
    into.end(node.end);
  } else if (node.type === 'ObjectExpression') {
    into.begin('object', node.start);
    for (const field of node.properties) {
      if (field.type !== 'Property' || field.computed || field.shorthand) notData(field, text);
      const { key } = field;
      into.key(key.type === 'Identifier' ? key.name : `${scalarOf(key, text)}`, key.start);
      copy(field.value, into);
    }
    into.end(node.end);
  } else {
    const numeral = text.slice(node.start, node.end).replace(/_|n$/g, '');
    const value = scalarOf(node, text);
    into.scalar(value, node.start, node.end, JSON_NUMERAL.test(numeral) ? numeral : undefined);
  }
}

function expressionIn(text: string): Expression {
  try {
    const start = LEAD.exec(text)?.[0].length ?? 0;
    const node = parseExpressionAt(text, start, { ...OPTIONS, preserveParens: true });
    const after = [...tokenizer(text.slice(node.end), OPTIONS)].find((t) => t.type.label !== ';');
    if (after) throw faultAt(text, node.end + after.start, 'expected the end after one value');
    return node.type === 'ParenthesizedExpression' ? node.expression : node;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    // Where nesting has exhausted the stack, the JSON reader's own limit says more.
    throw faultAt(
      text,
      /stack/.test(message) ? 0 : pos,
      message.replace(/ \(\d+:\d+\)$/, '').toLowerCase(),
    );
  }
}

/** Reads a JavaScript literal, such as `{ id: 1, name: 'Ada' }`. */
export const readScript = (into: Builder): void => copy(expressionIn(into.text), into);
