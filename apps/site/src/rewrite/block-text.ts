import { type Scalar, stringify } from 'yaml';
import type { Span } from '../json/builder';
import { childrenOf } from '../json/tree';
import { bracketText, keyText, YAML_OPTIONS } from './bracket-text';
import type { Habits } from './habits';
import { remarkOf } from './layout';
import { lineBefore, shifted } from './lines';
import type { Arrival } from './revision';

// The text of a new value in YAML that is laid out by indentation.

/** A string that replaces another keeps its style, which the old one's first character tells. */
const STRING_STYLES: Record<string, Scalar.Type | undefined> = {
  '"': 'QUOTE_DOUBLE',
  "'": 'QUOTE_SINGLE',
  '|': 'BLOCK_LITERAL',
  '>': 'BLOCK_FOLDED',
};

/** Whether it is written as lines of keys or dashes. */
export const isBlock = (tree: Arrival): boolean =>
  childrenOf(tree).length > 0 && !tree.original?.bracketed;

function movedText({ text }: Habits, original: Span, indent: string): string {
  const first = isBlock({ ...original, original }) ? original.from : original.start;
  return shifted(text, original, () => lineBefore(text, first).length, indent);
}

function stringText(habits: Habits, value: string, indent: string, old?: Span): string {
  const style = old && STRING_STYLES[habits.text[old.from]];
  const wasBlock = style?.startsWith('BLOCK');
  // A comment may follow on the line, and would become part of a block.
  if (!wasBlock && /[\r\n]/.test(value)) return JSON.stringify(value);
  const options = { ...YAML_OPTIONS, blockQuote: wasBlock ?? false };
  const item = stringify([value], { ...options, defaultStringType: style ?? 'PLAIN' });
  return item
    .slice('- '.length, -1)
    .replace(/\n(?=.)/g, `\n${indent}`)
    .replaceAll('\n', habits.lineEnd);
}

/** A value without its labels. `indent` is that of a block's lines, or else that of its entry. */
export function blockValue(habits: Habits, tree: Arrival, indent: string, old?: Span): string {
  const { original, value } = tree;
  if (original && !original.repeatedBy) return movedText(habits, original, indent);
  if (tree.yaml) return tree.yaml;
  if (typeof value === 'string') return stringText(habits, value, indent, old);
  if (!isBlock(tree)) return bracketText(habits, { ...tree, labels: '' }, indent, false);
  const entries = childrenOf(tree).map(([key, child]) => blockEntry(habits, key, child, indent));
  return entries.join(habits.lineEnd + indent);
}

/** The comments between a moved block and its old key or dash. */
const commentsBefore = ({ text }: Habits, { original }: Arrival): string[] =>
  (original && text.slice(original.start, original.from).match(/(?<=\s)#.*/g)) ?? [];

/** What follows the colon of a key, or the dash of a list, that stands at `indent`. */
export function afterSign(
  habits: Habits,
  sign: ':' | '-',
  tree: Arrival,
  indent: string,
  old?: Span,
): string {
  const labels = tree.labels ? ` ${tree.labels}` : '';
  const remark = tree.original && !isBlock(tree) ? remarkOf(habits, tree.original) : '';
  if (!isBlock(tree))
    return `${labels} ${blockValue(habits, tree, indent, old)}`.trimEnd() + remark;
  const inner = indent + (sign === '-' ? '  ' : habits.step);
  const newLine = habits.lineEnd + inner;
  // The comment after a value that a block replaces stays on its line.
  const kept = old && remarkOf(habits, old).trim();
  const comments = [...(kept ? [kept] : []), ...commentsBefore(habits, tree)].join(newLine);
  const head = comments ? `${labels} ${comments}` : labels;
  const startsOnLine = sign === '-' && !head && !old?.labels;
  return head + (startsOnLine ? ' ' : newLine) + blockValue(habits, tree, inner);
}

/** A field of a mapping, or an element of a list if `key` is a number. */
export function blockEntry(
  habits: Habits,
  key: string | number | undefined,
  tree: Arrival,
  indent: string,
): string {
  if (typeof key !== 'string') return `-${afterSign(habits, '-', tree, indent)}`;
  return `${keyText(habits, key)}:${afterSign(habits, ':', tree, indent)}`;
}
