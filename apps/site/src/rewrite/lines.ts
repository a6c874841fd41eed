import type { Span } from '../json/builder';

export const hasLineEnd = (text: string): boolean => /[\r\n]/.test(text);

/** What stands on a line before an offset. */
export function lineBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !'\r\n\uFEFF'.includes(text[start - 1])) start--;
  return text.slice(start, offset);
}

export const leadingSpace = (text: string): string =>
  text.slice(0, text.length - text.trimStart().length);

export const trailingSpace = (text: string): string => text.slice(text.trimEnd().length);

/** A value's text, with each later line moved from an indentation of `oldWidth` to `indent`. */
export function shifted(text: string, span: Span, oldWidth: () => number, indent: string): string {
  const own = text.slice(span.from, span.to);
  if (!hasLineEnd(own)) return own;
  return own.replace(new RegExp(`(?<=[\\r\\n])[ \\t]{0,${oldWidth()}}(?=.)`, 'g'), indent);
}
