import { faultAt } from './faults';
import { excerpt, placeOf } from './refusal';

export const MAX_DEPTH = 500;
const LISTED_LOSSES = 3;
const JSON_NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** A value, and where it stands in the text. */
export interface Span {
  readonly value: unknown;
  /** A scalar's text, where that is JSON. */
  readonly spelling?: string;
  /** The start of its key, or of the value where it has none. */
  readonly start: number;
  readonly from: number;
  to: number;
  /** Whether it is an object or an array with brackets, which a block of YAML lacks. */
  bracketed?: boolean;
  /** In the order of the text. */
  readonly children?: Span[] | Map<string, Span>;
}

/** Something in the text that the value does not hold as it is written. */
export interface Loss {
  /** What becomes of it in a document. */
  readonly message: string;
  /** Why a value to write cannot have it, and what to do. */
  readonly refusal: string;
  readonly offset: number;
}

/** What a reader made of a text. */
export interface Read {
  readonly value: unknown;
  readonly root: Span;
  readonly depth: number;
  /** The first few of `lossCount`. */
  readonly losses: readonly Loss[];
  readonly lossCount: number;
  /** The whole numbers that are held as text, because JavaScript would round them. */
  readonly longNumbers: ReadonlySet<string>;
}

/** The span of each object and array that was read. */
export const spans: WeakMap<object, Span> = new WeakMap();

/** A numeral's significant digits, by which `1.50e3` and `1500` are the same. */
function digitsOf(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

const isRounded = (numeral: string, value: number): boolean =>
  !Number.isFinite(value) || (numeral !== `${value}` && digitsOf(numeral) !== digitsOf(`${value}`));

/** Makes a value and its spans from what a parser meets, in the order of the text. */
export class Builder {
  private root!: Span;
  private depth = 0;
  private readonly losses: Loss[] = [];
  private lossCount = 0;
  private readonly longNumbers: Set<string> = new Set();
  private readonly open: Span[] = [];
  private name = '';
  private nameStart = 0;

  constructor(readonly text: string) {}

  key(name: string, offset: number): void {
    this.name = name;
    this.nameStart = offset;
  }

  begin(kind: 'object' | 'array', offset: number): void {
    const [value, children] = kind === 'array' ? [[], []] : [{}, new Map<string, Span>()];
    const span = this.add({ value, start: offset, from: offset, to: offset, children });
    spans.set(value, span);
    this.depth = Math.max(this.depth, this.open.push(span));
    if (this.depth > MAX_DEPTH) {
      throw faultAt(this.text, offset, `the playground takes up to ${MAX_DEPTH} levels of nesting`);
    }
  }

  end(to: number): void {
    const span = this.open.pop() as Span;
    span.to = to;
    span.bracketed = ['{}', '[]'].includes(this.text[span.from] + this.text[to - 1]);
  }

  /** `written` is the value's text, for a number and for what is written as JSON. */
  scalar(read: unknown, from: number, to: number, written?: string): void {
    const isJson = written && (typeof read !== 'number' || JSON_NUMERAL.test(written));
    const spelling = isJson ? written : undefined;
    let value = read;
    if (typeof read === 'number' && spelling && isRounded(spelling, read)) {
      const shown = excerpt(spelling);
      if (/^-?\d+$/.test(spelling)) {
        value = spelling;
        this.longNumbers.add(spelling);
        this.lose(
          from,
          `JavaScript would round ${shown}, so it is read as text; filter by "${shown}"`,
          `JavaScript would round ${shown}. Put it in quotes to write it as text.`,
        );
      } else {
        this.lose(
          from,
          `filters and functions see ${shown} as ${read}`,
          `JavaScript would round ${shown} to ${read}. Put it in quotes to write it as text.`,
        );
      }
    }
    this.add({ value, spelling, start: from, from, to });
  }

  /** Notes something in a document that the value does not hold. */
  warn(offset: number, reason: string): void {
    this.lose(offset, reason, reason);
  }

  result(): Read {
    const { root, depth, losses, lossCount, longNumbers } = this;
    return { value: root.value, root, depth, losses, lossCount, longNumbers };
  }

  private lose(offset: number, reason: string, refusal: string): void {
    if (++this.lossCount > LISTED_LOSSES) return;
    this.losses.push({ offset, refusal, message: `${placeOf(this.text, offset)}: ${reason}.` });
  }

  private add(span: { -readonly [Field in keyof Span]: Span[Field] }): Span {
    const { value: holder, children } = this.open.at(-1) ?? {};
    const { name } = this;
    if (!children) this.root = span;
    else if (Array.isArray(children)) {
      children.push(span);
      (holder as unknown[]).push(span.value);
    } else {
      span.start = this.nameStart;
      if (children.has(name)) {
        const key = excerpt(JSON.stringify(name));
        this.lose(
          span.start,
          `the key ${key} repeats; only its last value is kept`,
          `The key ${key} repeats in the value. Write it once.`,
        );
      }
      children.set(name, span);
      // Assigning to `__proto__` would set the prototype.
      const field = { value: span.value, enumerable: true, writable: true, configurable: true };
      Object.defineProperty(holder, name, field);
    }
    return span;
  }
}
