import { visit } from 'jsonc-parser';
import { explain, faultAt } from './faults';
import { excerpt, placeOf } from './refusal';

export const MAX_DEPTH = 500;
const LISTED_LOSSES = 3;

/** Where a value stands in the text. */
export interface Span {
  /** The start of its key, or of the value where it has none. */
  readonly start: number;
  readonly from: number;
  to: number;
  readonly children: Span[] | Map<string, Span> | undefined;
}

/** Something in the text that the value does not hold. */
export interface Loss {
  readonly message: string;
  readonly offset: number;
}

export interface Parsed {
  readonly value: unknown;
  readonly root: Span;
  readonly depth: number;
  /** The first few of `lossCount`. */
  readonly losses: readonly Loss[];
  readonly lossCount: number;
}

/** A numeral's significant digits, by which `1.50e3` and `1500` are the same. */
function digitsOf(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

const isRounded = (numeral: string, value: number): boolean =>
  !Number.isFinite(value) || (numeral !== `${value}` && digitsOf(numeral) !== digitsOf(`${value}`));

/** Reads strict JSON as `JSON.parse` does, and also tells where each value is and what was lost. */
export function parseJson(source: string): Parsed {
  // A pasted byte-order mark becomes a space, which keeps every offset.
  const text = source.replace(/^\uFEFF/, ' ');
  const top: Span[] = [];
  const open: Span[] = [];
  const losses: Loss[] = [];
  let lossCount = 0;
  let depth = 0;
  let key = '';
  let keyStart = 0;

  const lose = (offset: number, reason: string): void => {
    if (++lossCount > LISTED_LOSSES) return;
    losses.push({ offset, message: `${placeOf(text, offset)}: ${reason}.` });
  };
  const add = (from: number, to: number, children?: Span['children']): Span => {
    const siblings = open.at(-1)?.children ?? top;
    const span = { start: Array.isArray(siblings) ? from : keyStart, from, to, children };
    if (Array.isArray(siblings)) siblings.push(span);
    else {
      if (siblings.has(key)) {
        lose(
          keyStart,
          `the key ${excerpt(JSON.stringify(key))} repeats; only its last value is kept`,
        );
      }
      siblings.set(key, span);
    }
    return span;
  };
  const begin = (offset: number, children: Span['children']): void => {
    depth = Math.max(depth, open.push(add(offset, offset, children)));
    if (depth > MAX_DEPTH) {
      throw faultAt(text, offset, `the playground takes up to ${MAX_DEPTH} levels of nesting`);
    }
  };
  const end = (offset: number): void => {
    (open.pop() as Span).to = offset + 1;
  };

  visit(
    text,
    {
      onObjectBegin: (offset) => begin(offset, new Map()),
      onArrayBegin: (offset) => begin(offset, []),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(name, offset) {
        key = name;
        keyStart = offset;
      },
      onLiteralValue(value: unknown, offset, length) {
        add(offset, offset + length);
        const numeral = typeof value === 'number' && text.slice(offset, offset + length);
        if (numeral && isRounded(numeral, value)) {
          lose(offset, `JavaScript reads ${excerpt(numeral)} as ${value}; quote it to keep it`);
        }
      },
      onError(code, offset, length) {
        throw explain(text, code, offset, offset + length);
      },
    },
    { disallowComments: true },
  );
  return { value: JSON.parse(text), root: top[0], depth, losses, lossCount };
}
