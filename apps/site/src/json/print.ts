import type { Tree } from './tree';

const JSON_NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** How values are written between brackets. */
export interface Style {
  /** The text of a value, or `undefined` for an object or an array that is to be laid out. */
  text(tree: Tree, indent?: string): string | undefined;
  key(name: string): string;
  /** What follows a colon or a comma. */
  readonly space: string;
  /** What stands inside the braces of an object on one line. */
  readonly padding: string;
  /** One level of indentation. */
  readonly step: string;
  readonly lineEnd: string;
  /** An object or an array that would reach past this column gets a line for each child. */
  readonly width: number;
}

export interface Printed {
  readonly text: string;
  /** Whether the text is only a part of the whole. */
  readonly cut: boolean;
  /** Where the changes are, as `from, to, from, to, …`. */
  readonly marks?: Uint32Array;
}

interface Output {
  text: string;
  /** The length at which writing stops. */
  readonly limit: number;
}

/** Unlike `JSON.stringify`, this does not turn `undefined` or `Infinity` into `null`. */
export function jsonScalar({ value, spelling = '' }: Tree): string {
  if (typeof value === 'string') return spelling || JSON.stringify(value);
  if (JSON_NUMERAL.test(spelling)) return spelling;
  return Object.is(value, -0) ? '-0' : String(value);
}

const READABLE_JSON: Style = {
  text: (tree) => (tree.children ? undefined : jsonScalar(tree)),
  key: (name) => JSON.stringify(name),
  space: ' ',
  padding: ' ',
  step: '  ',
  lineEnd: '\n',
  width: 68,
};

function fits(tree: Tree, style: Style, room: number): boolean {
  const trial: Output = { text: '', limit: room };
  write(tree, style, trial);
  return trial.text.length <= room;
}

function writeNested(tree: Tree, style: Style, out: Output, indent?: string): void {
  const isList = Array.isArray(tree.children);
  const isBroken = indent !== undefined && !fits(tree, style, style.width - indent.length);
  const inner = isBroken ? indent + style.step : undefined;
  const padding = isList ? '' : style.padding;
  const [first, between, last] = isBroken
    ? [style.lineEnd + inner, style.lineEnd + inner, style.lineEnd + indent]
    : [padding, style.space, padding];
  let count = 0;
  out.text += isList ? '[' : '{';
  for (const [key, child] of tree.children?.entries() ?? []) {
    if (out.text.length > out.limit) return;
    out.text += count++ ? `,${between}` : first;
    if (!isList) out.text += `${style.key(String(key))}:${style.space}`;
    write(child, style, out, inner);
  }
  out.text += (count ? last : '') + (isList ? ']' : '}');
}

function write(tree: Tree, style: Style, out: Output, indent?: string): void {
  const text = style.text(tree, indent);
  if (text === undefined) writeNested(tree, style, out, indent);
  else out.text += text;
}

/** A value's text. It stays on one line unless `indent`, that of its first line, is given. */
export function printIn(style: Style, tree: Tree, indent?: string, limit = Infinity): Printed {
  const out: Output = { text: '', limit };
  write(tree, style, out, indent);
  const cut = out.text.length > limit;
  return { text: cut ? `${out.text.slice(0, limit)}…` : out.text, cut };
}

/** A value as indented JSON, of which `limit` characters are kept. */
export const print = (tree: Tree, limit?: number): Printed =>
  printIn(READABLE_JSON, tree, '', limit);

/** A value as JSON on one line, of which `limit` characters are kept. */
export const printLine = (tree: Tree, limit?: number): string =>
  printIn(READABLE_JSON, tree, undefined, limit).text;
