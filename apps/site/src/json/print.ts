import { childrenOf, isNested, lostChild, type Shown, shown } from './shown';

const WIDTH = 68;
/** How much is kept before a change that lies past the limit. */
const LEAD = 2000;

export interface Printed {
  readonly text: string;
  /** Whether the text is only a part of the value's. */
  readonly cut: boolean;
  /** Where the changes are, as `from, to, from, to, …`. */
  readonly marks: Uint32Array;
}

interface Output {
  text: string;
  /** The length at which writing stops. */
  room: number;
  /** Called at each end of a change. */
  mark(): void;
}

/** Unlike `JSON.stringify`, this does not turn `undefined` or `Infinity` into `null`. */
const scalar = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : Object.is(value, -0) ? '-0' : String(value);

function fits(node: Shown, room: number): boolean {
  const trial: Output = { text: '', room, mark() {} };
  write(node, trial);
  return trial.text.length <= room;
}

function writeNested(node: Shown, out: Output, indent?: string): void {
  const isBroken = indent !== undefined && !fits(node, Math.max(2, WIDTH - indent.length));
  const inner = isBroken ? `${indent}  ` : undefined;
  const list = Array.isArray(node.value);
  const gap = isBroken ? `\n${inner}` : ' ';
  const padded = isBroken || !list;
  // What was removed cannot be marked, so the bracket of its parent is.
  const shrank = lostChild(node);
  if (shrank) out.mark();
  out.text += list ? '[' : '{';
  if (shrank) out.mark();
  let count = 0;
  for (const child of childrenOf(node)) {
    if (out.text.length > out.room) return;
    out.text += count++ ? `,${gap}` : padded ? gap : '';
    if (!list) out.text += `${JSON.stringify(child.key)}: `;
    write(child, out, inner);
  }
  out.text += (!count || !padded ? '' : isBroken ? `\n${indent}` : ' ') + (list ? ']' : '}');
}

/** Writes a value on one line, unless `indent` is given. */
function write(node: Shown, out: Output, indent?: string): void {
  const isNew = node.replaced !== undefined;
  if (isNew) out.mark();
  if (isNested(node.value)) writeNested(node, out, indent);
  else out.text += node.span?.spelling ?? scalar(node.value);
  if (isNew) out.mark();
}

function printWithin(node: Shown, limit: number, indent?: string): Printed {
  const ends: number[] = [];
  let from = 0;
  const out: Output = {
    text: '',
    // A write's first change is worth going on for. Up to it, the text is the document's own.
    room: node.edit ? Infinity : limit,
    mark() {
      const at = out.text.length;
      if (ends.push(at) > 1) return;
      if (at > limit - LEAD && at > LEAD) from = at - LEAD;
      out.room = from + limit;
    },
  };
  write(node, out, indent);
  const more = out.text.length > from + limit;
  const before = from ? '…' : '';
  const text = before + out.text.slice(from, from + limit) + (more ? '…' : '');
  const marks = Uint32Array.from(ends, (end) => Math.min(end - from + before.length, text.length));
  return { text, cut: more || from > 0, marks };
}

/** A result as indented JSON, with `limit` characters of it kept, however large it is. */
export const printShown = (node: Shown, limit: number): Printed => printWithin(node, limit, '');

/** As `printShown`, for any value. */
export const print = (value: unknown, limit: number): Printed => printShown(shown(value), limit);

/** A value's text on one line. */
export const printLine = (value: unknown, limit: number, span?: Shown['span']): Printed =>
  printWithin(shown(value, span), limit);
