import type { AnyNode } from 'acorn';
import type { Builder, Span } from './builder';
import { faultAt } from './faults';
import { parseScript } from './parse-script';
import { dataIn, refuseCode, unwrapped } from './script-data';

// The text is parsed and its literals are copied out. Nothing in it is run.

const WORDS = new Map([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);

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

function notData(node: AnyNode, text: string): never {
  return refuseCode(node, text, 'write its value instead, and put text in quotes');
}

/** Copies a value. Its entry takes in what is written around it, such as `as const`. */
function copy(written: AnyNode, into: Builder): void {
  const span = copyBare(unwrapped(written, into.text), into);
  span.start = Math.min(span.start, written.start);
  span.end = written.end;
}

function copyBare(node: AnyNode, into: Builder): Span {
  const { text } = into;
  if (node.type === 'ArrayExpression') {
    into.begin('array', node.start);
    for (const element of node.elements) {
      if (!element)
        throw faultAt(text, node.start, 'this array has a comma with no value before it');
      copy(element, into);
    }
    return into.end(node.end);
  }
  if (node.type === 'ObjectExpression') {
    into.begin('object', node.start);
    for (const field of node.properties) {
      if (field.type !== 'Property' || field.computed || field.shorthand) notData(field, text);
      const { key } = field;
      into.key(key.type === 'Identifier' ? key.name : `${scalarOf(key, text)}`, key.start);
      copy(field.value, into);
    }
    return into.end(node.end);
  }
  const numeral = text.slice(node.start, node.end).replace(/_|n$/g, '');
  const value = scalarOf(node, text);
  return into.scalar(value, node.start, node.end, typeof value === 'number' ? numeral : undefined);
}

/** Reads a literal such as `{ id: 1, name: 'Ada' }`, or those that a source file declares. */
export function readScript(into: Builder): void {
  const { text } = into;
  const data = dataIn(parseScript(text), text);
  if (!Array.isArray(data)) {
    copy(data, into);
    return;
  }
  into.begin('object', 0);
  for (const { name, start, value } of data) {
    into.key(name, start);
    copy(value, into);
  }
  into.end(text.trimEnd().length, false);
}
