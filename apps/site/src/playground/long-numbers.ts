import { isRounded, type Span } from '../json/builder';
import type { Parsed } from '../json/parse';
import { excerpt } from '../json/refusal';
import type { Query } from './scene';

const COMPARED_AS_TEXT = /[=<>] *(["'])(-?\d+)\1/g;

const holdsNumber = ({ value, spelling, children }: Span, digits: string): boolean =>
  children
    ? [...children.values()].some((child) => holdsNumber(child, digits))
    : typeof value === 'number' && spelling === digits;

/**
 * Warns of a filter that has in quotes what the document has as a long number. Stored links hold such
 * filters. With `!=` one matches too much, so the warning does not wait for a miss.
 */
export function longNumberWarning({ root }: Parsed, query: Query): string | undefined {
  const paths = query.operation === 'move' ? `${query.path} ${query.to}` : query.path;
  const digits = Array.from(paths.matchAll(COMPARED_AS_TEXT), (match) => match[2]).find(
    (each) => isRounded(each, Number(each)) && holdsNumber(root, each),
  );
  if (!digits) return undefined;
  return `The filter has "${excerpt(digits)}" as text, but the document has it as a number, which JavaScript rounds. Put it in quotes in the document too, or filter by ${Number(digits)}, which also matches the numbers close to it.`;
}
