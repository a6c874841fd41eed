import { fail } from '../error';
import { MAX_CHARACTERS, MAX_SEGMENTS } from './limits';
import { MAYBE, MAYBE_AT_END, MUST, mustMatch } from './markers';
import { filterTest, globTest } from './match';
import { plainKeys } from './plain-keys';
import {
  type Condition,
  childrenStep,
  guardStep,
  keysStep,
  MANY,
  MAY_MISS,
  PART,
  pickStep,
  type Step,
  slotAfterLast,
} from './step';

const NUMERIC = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/;
const QUOTE_IT = 'put it in quotes';

/** What people mean by a character that has no place in brackets. */
const FIXES: Record<string, string | undefined> = {
  '=': 'write = or !=',
  '&': 'write [a=1 && b=2]',
  '|': 'write [a=1 || b=2]',
  '(': 'a filter has no parentheses',
  ',': 'use allOf() for two keys',
  ':': 'write a slice as [start:end]',
  '?': 'write a filter as [key=value]',
  '@': 'write [key=value], or [@=value] for the child itself',
  ']': 'write a key, an index, * or + before it',
};

/** A dot where a key should be is mostly a habit from jq or JSONPath. */
function missingKeyFix(path: string, position: number): string {
  if (path[position] !== '.') return 'write a key here, or quote it: ["a.b"]';
  if (!position && path[1] !== '.') return 'write a key here, with no dot before it';
  return `write a key here, or for any depth **.name${path[0] === '$' ? ', with no $' : ''}`;
}

/** Turns path text into steps, with adjacent keys fused. The only parser of core's dialect. */
export function parse(path: string): Step[] {
  if (path.length > MAX_CHARACTERS) fail('limit', `Over ${MAX_CHARACTERS} characters`, path);
  const keys = plainKeys(path);
  return keys?.length ? [keysStep(keys)] : scan(path);
}

function scan(path: string): Step[] {
  const steps: Step[] = [];
  let position = 0;

  const take = (sticky: RegExp): string | undefined => {
    sticky.lastIndex = position;
    if (!sticky.test(path)) return undefined;
    const token = path.slice(position, sticky.lastIndex);
    position += token.length;
    return token;
  };

  /** Passes `text` if it comes next. */
  const skip = (text: string): boolean => {
    const isNext = path.startsWith(text, position);
    if (isNext) position += text.length;
    return isNext;
  };

  const skipSpaces = (): void => {
    while (path[position] === ' ') position++;
  };

  const reject = (fix: string, token = ''): never => {
    position -= token.length;
    const found = position < path.length ? `'${token.slice(0, 40) || path[position]}'` : 'end';
    return fail('syntax', `Unexpected ${found} at position ${position}: ${fix}`, path, {
      position,
    });
  };

  const rejectInBrackets = (): never =>
    reject(position < path.length ? (FIXES[path[position]] ?? QUOTE_IT) : 'close it with ]');

  const addKey = (key: unknown): void => {
    const last = steps.at(-1);
    if (last?.type === 'keys') (last.keys as unknown[]).push(key);
    else steps.push(keysStep([key]));
  };

  const quoted = (): string | undefined => {
    // A backslash before a letter or a digit is refused, so that \n is never misread as n.
    const open = take(/(["'])(?:\\[^a-z\d]|(?!\1)[^\\])*/iy);
    if (!open) return undefined;
    if (!take(/["']/y)) {
      reject(position < path.length - 1 ? 'write a backslash as \\\\' : 'close the quote');
    }
    return open.slice(1).replace(/\\(.)/gs, '$1');
  };

  const word = (): string => take(/[\p{L}\p{M}\p{N}_$.+-]+/uy) ?? rejectInBrackets();

  const filterValue = (): unknown => {
    const text = word();
    if (/^(true|false|null)$/.test(text)) return JSON.parse(text);
    if (!NUMERIC.test(text)) return /[.+]/.test(text) ? reject(QUOTE_IT, text) : text;
    const printed = `${+text}`;
    const zeros = printed.includes('.') ? /^0*$/ : /^(\.0+)?$/;
    return text.startsWith(printed) && zeros.test(text.slice(printed.length))
      ? +text
      : reject(`as a number it would be ${printed}; ${QUOTE_IT}`, text);
  };

  /** A key in brackets, or with an operator after it, a condition. Only the first may be a key. */
  const operand = (first: boolean): Condition | string | number => {
    const self = take(/@(?= *[<>!=])/y);
    const literal = self ?? quoted();
    const name = literal ?? word();
    const operator = take(/ *([<>!]?=|[<>]) */y);
    if (literal === undefined && (operator ? /\+|(^|\.)(\.|$)/ : /[.+]/).test(name)) {
      if (operator || !NUMERIC.test(name)) reject(QUOTE_IT, name + (operator ?? ''));
    }
    if (operator) {
      const test = filterTest(operator.trim(), quoted() ?? filterValue());
      return { keys: self ? [] : literal === undefined ? name.split('.') : [literal], test };
    }
    if (self || !first) reject('write a condition as key=value');
    return literal === undefined && /^-?\d+$/.test(name) && `${+name}` === name ? +name : name;
  };

  const filter = (first: Condition): Step => {
    const anyOf = [[first]];
    for (;;) {
      if (take(/ *\|\| */y)) anyOf.push([]);
      else if (!take(/ *&& */y)) return guardStep('', anyOf, true);
      anyOf[anyOf.length - 1].push(operand(false) as Condition);
    }
  };

  const bracketed = (): void => {
    skipSpaces();
    const start = position;
    const text = (): string => `[${path.slice(start, position)}]`;
    const slice = take(/(-?\d+)?:(-?\d+)?/y)?.split(':');
    if (slice) steps.push(childrenStep(text(), [+slice[0], slice[1] ? +slice[1] : Infinity]));
    else if (skip('*')) steps.push(childrenStep(text()));
    else if (skip('+')) steps.push(pickStep(text(), PART | MAY_MISS, 0, slotAfterLast, true));
    else if (take(/\?(?= *])/y)) steps.push(MAYBE_AT_END);
    else {
      const first = operand(true);
      if (typeof first === 'object') {
        const guard = filter(first);
        steps.push(childrenStep(text()), guard);
      } else if (typeof first === 'number' && first < 0) steps.push(fromEnd(text(), first));
      else addKey(first);
    }
    skipSpaces();
    if (!skip(']')) rejectInBrackets();
    if (skip('!')) addMust();
  };

  const addMust = (): void => {
    const last = steps.at(-1);
    const isFilter = last?.type === 'guard' && typeof last.test !== 'function';
    // A search passes many nodes that hold no match.
    if (isFilter && !steps.at(-3)?.descents) steps.splice(-2, 0, mustMatch(last));
    steps.push(MUST);
  };

  const bare = (): void => {
    const name = take(/(?:(?!\?\.)[^.[\]])+/y) ?? reject(missingKeyFix(path, position));
    if (name === '**') {
      steps.push({ type: 'descent', traits: PART | MAY_MISS | MANY, text: name, descents: 1 });
    } else if (name === '*') steps.push(childrenStep(name));
    else if (name.includes('*'))
      steps.push(childrenStep(name), guardStep('', globTest(name), true));
    else addKey(name);
  };

  for (let segments = 1; position < path.length; segments++) {
    if (segments > MAX_SEGMENTS) fail('limit', `Over ${MAX_SEGMENTS} segments`, path);
    if (skip('?.')) {
      // What follows ** already matches only where it is present.
      if (!steps.at(-1)?.descents) steps.push(MAYBE);
    } else if (position && !skip('.') && path[position] !== '[') {
      reject('write . or [ here, or quote the key: ["a]"]');
    }
    if (skip('[')) bracketed();
    else bare();
  }
  return steps;
}

/** A negative index. Before a list's start, and on anything else, it stays the key it spells. */
const fromEnd = (text: string, index: number): Step =>
  pickStep(
    text,
    PART,
    index,
    (node, container) => {
      const length = container?.length?.(node) ?? 0;
      return length + index < 0 ? index : length + index;
    },
    true,
  );
