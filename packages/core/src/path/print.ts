import { describe } from '../error';
import { NEW_MEMBER, type Step } from './step';

export const quoteString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

const inBrackets = (text: string): string => `[${quoteString(text)}]`;

/** One key as a segment, with no leading dot. Only strings and numbers can be parsed back. */
export function printKey(key: unknown): string {
  if (key === NEW_MEMBER) return '[+]';
  if (typeof key !== 'string' && typeof key !== 'number') {
    return `[${Object(key) === key ? describe(key) : String(key)}]`;
  }
  const text = `${key}`;
  if (typeof key === 'number' && /^\d+$/.test(text)) return `[${text}]`;
  return typeof key === 'string' && /^[^.[\]*]*[^.[\]*?]$/.test(text) ? text : inBrackets(text);
}

const isMust = (step: Step | undefined): boolean => step?.type === 'guard' && step.text === '!';

/** A step's segments. A `!` stands only after a bracket, so a name before one is quoted. */
function segmentsOf(step: Step, next: Step | undefined): (string | undefined)[] {
  if (step.type !== 'keys') return [step.text];
  const quoteAt = isMust(next) ? step.keys.length - 1 : -1;
  return step.keys.map((key, at) =>
    at === quoteAt && typeof key === 'string' ? inBrackets(key) : printKey(key),
  );
}

/** Steps as path text. */
export function print(steps: readonly Step[]): string {
  let path = '';
  let dot = '';
  steps.forEach((step, at) => {
    for (const text of segmentsOf(step, steps[at + 1])) {
      if (!text) continue;
      path += text[0] === '[' || text === '?.' || isMust(step) ? text : dot + text;
      dot = text === '?.' ? '' : '.';
    }
  });
  return path;
}
