import { describe } from '../error';
import { NEW_MEMBER, type Step } from './step';

export const quoteString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** One key as a segment, with no leading dot. Only strings and numbers can be parsed back. */
export function printKey(key: unknown): string {
  if (key === NEW_MEMBER) return '[+]';
  if (typeof key !== 'string' && typeof key !== 'number') {
    return `[${Object(key) === key ? describe(key) : String(key)}]`;
  }
  const text = `${key}`;
  if (typeof key === 'number' && /^\d+$/.test(text)) return `[${text}]`;
  return typeof key === 'string' && /^[^.[\]*]*[^.[\]*?]$/.test(text)
    ? text
    : `[${quoteString(text)}]`;
}

/** Steps as path text. */
export function print(steps: readonly Step[]): string {
  let path = '';
  let dot = '';
  for (const step of steps) {
    for (const text of step.type === 'keys' ? step.keys.map(printKey) : [step.text]) {
      if (!text) continue;
      path += text[0] === '[' || text === '?.' ? text : dot + text;
      dot = text === '?.' ? '' : '.';
    }
  }
  return path;
}
