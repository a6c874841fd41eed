import { faultAt } from './faults';
import { excerpt, placeOf } from './refusal';
import type { Tree } from './tree';

export const MAX_DEPTH = 500;
const LISTED_LOSSES = 3;
const DECIMAL = /^[-+]?[\d.]+(e[-+]?\d+)?$/i;

/**
 * A value, and where it stands in the text. Its *entry* is the value with what belongs to it in its
 * parent: its key, the dash of a YAML list, or an `as const`.
 */
export interface Span extends Tree {
  /** Where its entry starts. */
  start: number;
  readonly from: number;
  to: number;
  /** Where its entry ends. */
  end: number;
  yaml?: string;
  labels?: string;
  /** Whether it is an object or an array with brackets, which a block of YAML lacks. */
  bracketed?: boolean;
  /** Set where YAML repeats a value from elsewhere: by an alias, or as a field that `<<` brings. */
  repeatedBy?: 'alias' | 'merge';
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
}

/** A numeral's significant digits, by which `1.50e3` and `1500` are the same. */
function digitsOf(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

export function isRounded(numeral: string, value: number): boolean {
  if (numeral === `${value}` || !DECIMAL.test(numeral)) return false;
  return !Number.isFinite(value) || digitsOf(numeral) !== digitsOf(`${Number(numeral)}`);
}

/** Makes a value and its spans from what a parser meets, in the order of the text. */
export class Builder {
  private root!: Span;
  private depth = 0;
  private readonly losses: Loss[] = [];
  private lossCount = 0;
  private readonly open: Span[] = [];
  private name = '';
  private nameStart = 0;

  constructor(readonly text: string) {}

  key(name: string, offset: number): void {
    this.name = name;
    this.nameStart = offset;
  }

  begin(kind: 'object' | 'array', from: number): void {
    const [value, children] = kind === 'array' ? [[], []] : [{}, new Map<string, Span>()];
    const span = this.add({ value, start: from, from, to: from, end: from, children });
    this.depth = Math.max(this.depth, this.open.push(span));
    if (this.depth > MAX_DEPTH) {
      throw faultAt(this.text, from, `the playground takes up to ${MAX_DEPTH} levels of nesting`);
    }
  }

  end(to: number, bracketed = true): Span {
    return Object.assign(this.open.pop() as Span, { to, end: to, bracketed });
  }

  scalar(value: unknown, from: number, to: number, spelling?: string): Span {
    if (typeof value === 'number' && spelling && isRounded(spelling, value)) {
      const shown = excerpt(spelling);
      this.lose(
        from,
        `JavaScript rounds ${shown} to ${value}, and filters see that; the text keeps its digits`,
        `JavaScript would round ${shown} to ${value}. Put it in quotes to write it as text.`,
      );
    }
    return this.add({ value, spelling, start: from, from, to, end: to });
  }

  /** Notes something in a document that the value does not hold. */
  warn(offset: number, reason: string): void {
    this.lose(offset, reason, reason);
  }

  result(): Read {
    const { root, depth, losses, lossCount } = this;
    return { value: root.value, root, depth, losses, lossCount };
  }

  private lose(offset: number, reason: string, refusal: string): void {
    if (++this.lossCount > LISTED_LOSSES) return;
    this.losses.push({ offset, refusal, message: `${placeOf(this.text, offset)}: ${reason}.` });
  }

  private add(span: Span): Span {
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
          `the key ${key} repeats; only its last value is read`,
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
