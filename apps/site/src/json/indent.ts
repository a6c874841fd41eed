import { createScanner } from 'jsonc-parser';
import { checkSize, MAX_SIZE } from './size';

/**
 * Lays valid JSON out again. Only white space changes, so long numbers and repeated keys stay.
 * The parser's own `format` throws at 200 levels.
 */
export function indent(text: string): string {
  const scanner = createScanner(text.replace(/^\uFEFF/, ' '), true);
  let formatted = '';
  let size = 0;
  let depth = 0;
  let previous = '';
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    const opened = previous === '{' || previous === '[';
    const closes = token === '}' || token === ']';
    depth += Number(opened) - Number(closes);
    const breaks = previous === ',' || opened !== closes;
    const piece = (breaks ? `\n${'  '.repeat(depth)}` : previous === ':' ? ' ' : '') + token;
    size += piece.length;
    if (size <= MAX_SIZE) formatted += piece;
    previous = token;
  }
  checkSize('Once formatted, the document', size);
  return formatted;
}
