import type { Key } from './properties';

/** As `keyIgnoreCase` folds: upper case first, so that ß and ss meet. */
const folded = (text: string): string => text.toUpperCase().toLowerCase();

/** An object with no more keys than this is listed anew for every key that is not found. */
const FEW = 100;

/**
 * Finds an object's key by any spelling. A key may be added past the view, so a miss lists the keys
 * again, except while a large object is being filled: that would take quadratic time.
 */
export class Spellings {
  private known: Map<string, string> = new Map();
  /** Whether the last miss was followed by adding its key, in the code that is running now. */
  private filling = false;
  private lastMiss?: string;

  constructor(private readonly data: object) {}

  /** The first key that differs from `name` only in case. */
  of(name: string): string | undefined {
    const wanted = folded(name);
    const known = this.known.get(wanted);
    if (known !== undefined && Object.hasOwn(this.data, known)) return known;
    this.filling &&= known === undefined && (this.lastMiss ?? name) === name;
    this.lastMiss = name;
    if (this.filling) return undefined;
    const keys = Object.keys(this.data).reverse();
    this.known = new Map(keys.map((key) => [folded(key), key]));
    return this.known.get(wanted);
  }

  /** Notes a key that is about to be written. */
  writing(key: Key): void {
    if (key !== this.lastMiss || Object.hasOwn(this.data, key)) return;
    this.known.set(folded(key as string), key as string);
    this.lastMiss = undefined;
    if (this.filling || this.known.size <= FEW) return;
    this.filling = true;
    Promise.resolve().then(() => Object.assign(this, { filling: false }));
  }
}
