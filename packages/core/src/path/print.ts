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
  return typeof key === 'string' && /^(?!!$)[^.[\]*]*[^.[\]*?]$/.test(text)
    ? text
    : `[${quoteString(text)}]`;
}

/** A `!` stands only after a bracket, so the name before it is quoted. */
const bracketed = (text: string): string => (text[0] === '[' ? text : `[${quoteString(text)}]`);

/** Steps as path text. */
export function print(steps: readonly Step[]): string {
  const texts = steps
    .flatMap((step) => (step.type === 'keys' ? step.keys.map(printKey) : [step.text ?? '']))
    .filter(Boolean);
  return texts
    .map((text, at) => {
      if (texts[at + 1] === '!') return bracketed(text);
      const needsDot = at > 0 && texts[at - 1] !== '?.' && !/^(\[|\?\.$|!$)/.test(text);
      return needsDot ? `.${text}` : text;
    })
    .join('');
}
