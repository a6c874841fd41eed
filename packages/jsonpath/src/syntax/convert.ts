import * as p3 from 'json-p3';
import { fail, failSyntax } from '../errors';
import { MAX_ADDED_PARTS, MAX_SEGMENTS } from '../limits';
import { adviceFor } from '../patterns/advice';
import { compile } from '../patterns/compile';
import { type Source, unescaped } from './source';
import type { Comparison, Condition, InnerQuery, Operand, Segment, Selector } from './tree';

// Turns json-p3's tree into ours, and refuses what it accepts beyond the standard.

type Expression = p3.jsonpath.expressions.FilterExpression;

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;

/** A token as the user wrote it. That of a string leaves out the quotes. */
const written = ({ index, value }: p3.Token, { text }: Source): string =>
  text.slice(index, index + value.length);

export function segmentsOf({ segments }: p3.JSONPathQuery, source: Source): Segment[] {
  if (segments.length > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, source.text);
  return segments.map(({ token, selectors }) => ({
    descends: token.kind === p3.TokenKind.DDOT,
    selectors: selectors.map((selector) => selectorOf(selector, source)),
  }));
}

function selectorOf(selector: p3.jsonpath.JSONPathSelector, source: Source): Selector {
  const { NameSelector, IndexSelector, SliceSelector, FilterSelector } = p3.jsonpath.selectors;
  if (selector instanceof NameSelector) {
    return { type: 'name', name: nameOf(selector.token, source) };
  }
  if (selector instanceof IndexSelector) return { type: 'index', index: selector.index };
  if (selector instanceof SliceSelector) {
    return { type: 'slice', start: selector.start, end: selector.stop, step: selector.step ?? 1 };
  }
  if (selector instanceof FilterSelector) {
    return { type: 'filter', condition: conditionOf(selector.expression.expression, source) };
  }
  return { type: 'wildcard' };
}

function nameOf(token: p3.Token, source: Source): string {
  const name = written(token, source);
  if (token.kind !== p3.TokenKind.NAME) return unescaped(name);
  if (name.includes('-')) {
    const advice = `Write a name with a hyphen in quotes, as in ['${name}']`;
    failSyntax(advice, source.text, token.index + name.indexOf('-'));
  }
  return name;
}

function innerQueryOf(expression: Expression, source: Source): InnerQuery {
  const { path } = expression as p3.jsonpath.expressions.FilterQuery;
  const from = expression instanceof p3.jsonpath.expressions.RootQuery ? '$' : '@';
  return { from, segments: segmentsOf(path, source) };
}

function conditionOf(expression: Expression, source: Source): Condition {
  const { FilterQuery, FunctionExtension, InfixExpression, PrefixExpression } =
    p3.jsonpath.expressions;
  if (expression instanceof FilterQuery) {
    return { type: 'exists', query: innerQueryOf(expression, source) };
  }
  if (expression instanceof PrefixExpression) {
    return { type: 'not', condition: conditionOf(expression.right, source) };
  }
  if (expression instanceof InfixExpression) {
    const { operator, left, right } = expression;
    if (operator !== '&&' && operator !== '||') return comparisonOf(expression, source);
    const type = operator === '&&' ? 'and' : 'or';
    return { type, left: conditionOf(left, source), right: conditionOf(right, source) };
  }
  if (expression instanceof FunctionExtension) {
    const { name, args } = expression;
    if (name === 'match' || name === 'search') {
      return { type: name, text: operandOf(args[0], source), pattern: patternOf(args[1], source) };
    }
  }
  return failSyntax('A value must be compared', source.text, expression.token.index);
}

/** The standard lets an invalid pattern match nothing, so `!match` would select everything. */
function patternOf(expression: Expression, source: Source): Operand {
  const operand = operandOf(expression, source);
  if (operand.type === 'literal' && typeof operand.value === 'string') {
    const pattern = compile(operand.value, source.text);
    if ('from' in pattern) failSyntax(adviceFor(pattern), source.text, expression.token.index);
    source.addedParts += pattern.added;
    if (source.addedParts > MAX_ADDED_PARTS) {
      fail('limit', `Repeats add over ${MAX_ADDED_PARTS} parts to the patterns`, source.text);
    }
  }
  return operand;
}

function comparisonOf(
  { token, operator, left, right }: p3.jsonpath.expressions.InfixExpression,
  source: Source,
): Condition {
  const operands = { left: operandOf(left, source), right: operandOf(right, source) };
  // The tree keeps no parentheses, so only the text shows those of `(@.a) == 1`.
  const leftText = source.outline.slice(left.token.index, token.index);
  if (leftText.split(')').length > leftText.split('(').length) {
    failSyntax('Parentheses go around a condition, not around a value', source.text, token.index);
  }
  return { type: 'compare', operator: operator as Comparison, ...operands };
}

function operandOf(expression: Expression, source: Source): Operand {
  const { expressions } = p3.jsonpath;
  const { token } = expression;
  if (expression instanceof expressions.FilterQuery) {
    return { type: 'value', query: innerQueryOf(expression, source) };
  }
  if (expression instanceof expressions.FunctionExtension) {
    const { name, args } = expression;
    if (name === 'length') return { type: name, operand: operandOf(args[0], source) };
    if (name === 'count' || name === 'value') {
      return { type: name, query: innerQueryOf(args[0], source) };
    }
  }
  if (!(expression instanceof expressions.FilterExpressionLiteral)) {
    const advice = 'A condition cannot be compared: join two with && or ||, and negate with !(...)';
    return failSyntax(advice, source.text, token.index);
  }
  const text = written(token, source);
  if (expression instanceof expressions.StringLiteral) {
    return { type: 'literal', value: unescaped(text) };
  }
  if (expression instanceof expressions.NumberLiteral && !NUMBER.test(text)) {
    failSyntax(`Invalid number literal '${text}'`, source.text, token.index);
  }
  return { type: 'literal', value: JSON.parse(text) };
}
