import { type ParseErrorCode, printParseErrorCode } from 'jsonc-parser';
import { excerpt, placeOf, Refusal } from './refusal';

const REASONS: Record<string, string | undefined> = {
  InvalidNumberFormat: 'this is not a JSON number',
  UnexpectedEndOfNumber: 'this number is incomplete',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon after the key',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected } to close the object',
  CloseBracketExpected: 'expected ] to close the array',
  EndOfFileExpected:
    'expected the end; to hold several values, put them in an array, or each on one line',
  UnexpectedEndOfComment: 'this comment has no closing */',
  UnexpectedEndOfString: 'this string has no closing quote on its line',
  InvalidUnicode: 'a \\u in this string needs four hex digits',
  InvalidEscapeCharacter: 'this string has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'this string holds a control character; write a tab as \\t',
};

function stray(token: string): string {
  if (/^[‘’“”]/.test(token)) return 'strings take straight quotes';
  if (token.startsWith('```')) return 'put each Markdown fence on a line of its own';
  const invisible = /[\p{C}\p{Z}]/u.exec(token)?.[0].codePointAt(0);
  if (invisible !== undefined) {
    const code = invisible.toString(16).toUpperCase().padStart(4, '0');
    return `remove the invisible character U+${code}`;
  }
  return `${excerpt(token)} is not JSON; keys and text go in double quotes`;
}

export const faultAt = (text: string, offset: number, reason: string): Refusal =>
  new Refusal(`${placeOf(text, offset)}: ${reason}.`, offset);

/** The parser's complaint, in words that say what to change. */
export function explain(text: string, code: ParseErrorCode, from: number, to: number): Refusal {
  const token = text.slice(from, to);
  if (/^\d/.test(token) && text[from - 1] === '0') {
    return faultAt(text, from - 1, 'a number cannot start with 0; put it in double quotes');
  }
  return faultAt(text, from, REASONS[printParseErrorCode(code)] ?? stray(token));
}
