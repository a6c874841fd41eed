import type { Span } from '../json/builder';
import type { Language } from '../json/parse';
import type { Habits } from './habits';
import { leadingSpace, lineBefore } from './lines';

// Cuts the text of an object or an array into pieces which, put together, give that text again.

const SCRIPT_COMMENT = String.raw`//.*$|/\*(?:(?!\*/)[^])*\*/`;
const COMMENT: Record<Language, string> = {
  JSON: SCRIPT_COMMENT,
  JavaScript: SCRIPT_COMMENT,
  YAML: '#.*$',
};

/** How a value holds its entries. A `stream` is the lines of NDJSON, or several YAML documents. */
export type Holder = 'brackets' | 'block' | 'stream';

export interface Slot {
  /** The white space before its entry, and the comments above it. */
  readonly before: string;
  readonly span: Span;
  /** The text after its entry, up to and with the separator. It is empty if there is none. */
  readonly separator: string;
  /** The comment or the spaces at the end of its line. */
  readonly remark: string;
  /** That comment and a line break, if it is about other entries too. It outlasts this one. */
  readonly sharedRemark: string;
}

export interface Layout {
  /** What stands between two entries, apart from white space. A line break alone may be enough. */
  readonly separator: ',' | '---' | '';
  /** The opening bracket, and a comment on its line. */
  readonly opening: string;
  readonly slots: readonly Slot[];
  /** All that follows the last slot. */
  readonly closing: string;
}

const sticky = (pattern: string): RegExp => new RegExp(pattern, 'my');
const remarkPattern = (language: Language): string => `(?:[ \\t]*(?:${COMMENT[language]}))+$`;

function textAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? '';
}

const followsEntryOnLine = (text: string, { start }: Span): boolean => {
  const before = lineBefore(text, start).trim();
  return before.length > 1 && before.endsWith(',');
};

/** The comment at the end of an entry's line, unless the entry shares that line with another. */
export function remarkOf({ text, language }: Habits, entry: Span): string {
  const comma = textAt(/[ \t]*,/y, text, entry.end);
  const remark = textAt(sticky(remarkPattern(language)), text, entry.end + comma.length);
  return remark && followsEntryOnLine(text, entry) ? '' : remark;
}

export function layoutOf(habits: Habits, parent: Span, holder: Holder): Layout {
  const { text, language, lineEnd } = habits;
  const betweenDocuments = holder === 'stream' && language === 'YAML' ? '---' : '';
  const separator = holder === 'brackets' ? ',' : betweenDocuments;
  const restOfLine = sticky(`${remarkPattern(language)}|[ \\t]+$`);
  // A YAML document may end with a line of three dots.
  const upToSeparator = sticky(`(?:\\s|${COMMENT[language]}|^\\.\\.\\.$)*${separator}`);
  const entries = [...(parent.children?.values() ?? [])]
    .filter(({ repeatedBy }) => repeatedBy !== 'merge')
    .sort((a, b) => a.start - b.start);

  let reached = parent.from;
  function take(piece: string): string {
    if (reached + piece.length > parent.to) return '';
    reached += piece.length;
    return piece;
  }
  const bracket = take(parent.bracketed ? text[reached] : '');
  const opening = bracket + take(bracket && textAt(restOfLine, text, reached));
  const slots = entries.map((span): Slot => {
    const before = text.slice(reached, span.start);
    reached = span.end;
    const ownSeparator = take(separator && textAt(upToSeparator, text, reached));
    const remark = take(textAt(restOfLine, text, reached));
    const isShared = !!remark.trim() && followsEntryOnLine(text, span);
    const sharedRemark = isShared
      ? remark + lineEnd + leadingSpace(lineBefore(text, span.start))
      : '';
    return { before, span, separator: ownSeparator, remark, sharedRemark };
  });
  return { separator, opening, slots, closing: text.slice(reached, parent.to) };
}
