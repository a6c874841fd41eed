import type { Span } from '../json/builder';
import type { Language } from '../json/parse';
import type { Habits } from './habits';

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
  /** The comment at the end of its line. */
  readonly remark: string;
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

/** The comment at the end of the line on which an entry ends. */
export function remarkOf({ text, language }: Habits, { end }: Span): string {
  const comma = textAt(/[ \t]*,/y, text, end);
  return textAt(sticky(remarkPattern(language)), text, end + comma.length);
}

export function layoutOf({ text, language }: Habits, parent: Span, holder: Holder): Layout {
  const betweenDocuments = holder === 'stream' && language === 'YAML' ? '---' : '';
  const separator = holder === 'brackets' ? ',' : betweenDocuments;
  const remark = sticky(remarkPattern(language));
  // A YAML document may end with a line of three dots.
  const upToSeparator = sticky(`(?:\\s|${COMMENT[language]}|^\\.\\.\\.$)*${separator}`);
  const entries = [...(parent.children?.values() ?? [])]
    .filter(({ repeatedBy }) => repeatedBy !== 'merge')
    .sort((a, b) => a.start - b.start);

  let reached = parent.from;
  function take(piece: string): string {
    reached += piece.length;
    return piece;
  }
  const bracket = take(parent.bracketed ? text[reached] : '');
  const opening = bracket + take(bracket && textAt(remark, text, reached));
  const slots = entries.map((span): Slot => {
    const before = text.slice(reached, span.start);
    reached = span.end;
    const found = separator && textAt(upToSeparator, text, reached);
    return {
      before,
      span,
      separator: take(reached + found.length <= parent.to ? found : ''),
      remark: take(textAt(remark, text, reached)),
    };
  });
  return { separator, opening, slots, closing: text.slice(reached, parent.to) };
}
