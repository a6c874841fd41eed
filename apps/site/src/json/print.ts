const WIDTH = 68;

export interface Printed {
  readonly text: string;
  /** Whether the text stops before the value's end. */
  readonly cut: boolean;
}

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Unlike `JSON.stringify`, this does not turn `undefined` or `Infinity` into `null`. */
const scalar = (value: unknown): string =>
  typeof value === 'string' ? JSON.stringify(value) : Object.is(value, -0) ? '-0' : String(value);

/** The pieces of a value's text, on one line unless `indent` is given. Returns false to stop. */
function write(value: unknown, emit: (piece: string) => boolean, indent?: string): boolean {
  if (!isNested(value)) return emit(scalar(value));
  if (indent !== undefined) {
    const line = printLine(value, Math.max(2, WIDTH - indent.length));
    if (!line.cut) return emit(line.text);
  }
  const list = Array.isArray(value);
  const inner = indent === undefined ? undefined : `${indent}  `;
  const gap = inner === undefined ? ' ' : `\n${inner}`;
  const padded = inner !== undefined || !list;
  let count = 0;
  if (!emit(list ? '[' : '{')) return false;
  for (const key of list ? value.keys() : Object.keys(value)) {
    const lead = count++ ? `,${gap}` : padded ? gap : '';
    const label = list ? '' : `${JSON.stringify(key)}: `;
    if (!emit(lead + label) || !write(Reflect.get(value, key), emit, inner)) return false;
  }
  const tail = !count || !padded ? '' : indent === undefined ? ' ' : `\n${indent}`;
  return emit(tail + (list ? ']' : '}'));
}

function printWithin(value: unknown, limit: number, indent?: string): Printed {
  let text = '';
  const emit = (piece: string): boolean => {
    text += piece;
    return text.length <= limit;
  };
  return write(value, emit, indent)
    ? { text, cut: false }
    : { text: `${text.slice(0, limit)}…`, cut: true };
}

/** A value as indented JSON. The work stops at `limit` characters, however large the value is. */
export const print = (value: unknown, limit: number): Printed => printWithin(value, limit, '');

/** As `print`, on one line. */
export const printLine = (value: unknown, limit: number): Printed => printWithin(value, limit);
