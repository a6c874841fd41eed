import type { Span } from '../json/builder';
import type { Language, Parsed } from '../json/parse';
import type { Style } from '../json/print';

const UNDER_BRACKET = /[[{][\r\n]+([ \t]+)\S/;
const UNDER_KEY = /^[^\s-].*:[\r\n]+( +)\S/m;

/** A document's text, and the way in which it is written, for new values to follow. */
export interface Habits extends Pick<Style, 'space' | 'padding' | 'step' | 'lineEnd'> {
  readonly text: string;
  readonly language: Language;
  /** In JavaScript, whether its strings have double quotes. */
  readonly doubleQuotes: boolean;
  /** Whether its keys have them too, as in JSON that counts as JavaScript for holding a `NaN`. */
  readonly quotedKeys: boolean;
}

function firstField({ children }: Span): Span | undefined {
  if (!Array.isArray(children)) return children?.values().next().value;
  for (const child of children) {
    const field = firstField(child);
    if (field) return field;
  }
  return undefined;
}

export function habitsOf(text: string, { root, language }: Parsed): Habits {
  const own = text.slice(root.from, root.to);
  const field = firstField(root);
  const isMinified = language !== 'YAML' && !!field && text[field.from - 1] === ':';
  const firstIndented = language === 'YAML' ? UNDER_KEY : UNDER_BRACKET;
  return {
    text,
    language,
    space: isMinified ? '' : ' ',
    padding: isMinified || /\{["'\w]/.test(own) ? '' : ' ',
    step: firstIndented.exec(own)?.[1] ?? '  ',
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    doubleQuotes: /['"]/.exec(own)?.[0] === '"',
    quotedKeys: !!field && text[field.start] === '"',
  };
}
