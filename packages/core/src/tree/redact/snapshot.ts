import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import { attempt } from '../../values/attempt';
import { owns } from '../../values/properties';
import { isLiteral, isObject } from '../../values/shape';
import { contentsOf, fieldsOf, jsonOf, UNREADABLE, withMarks } from './contents';

// A snapshot is a tree of new plain objects and arrays, which `JSON.stringify` always takes.

const MOST_LEVELS = 200;
const MOST_VALUES = 2_000_000;

/** How many values may be shown again, because a large object stands in several places. */
const MOST_REPEATED = 200_000;

/** An object with more values than this, at all depths, is large. */
const LARGE = 50;

const TOO_LARGE = '[too large]';

/** Takes snapshots, within one set of limits for them all. */
export class SnapshotMaker {
  /** Whether a snapshot has a symbol for a key. */
  hasSymbols = false;
  /** The object that each snapshot stands for, unless that is a literal or an array shown as it is. */
  sources: Map<unknown, object> | undefined;
  /** Whether one of those snapshots is a text. */
  hasTexts = false;
  private readonly ancestors: unknown[] = [];
  private depth = 0;
  private values = 0;
  private repeated = 0;
  /** The large objects that have been shown, each with its number of values. */
  private readonly sizes = new Map<unknown, number>();

  snapshot(value: unknown): unknown {
    this.values++;
    if (isObject(value)) return this.ofObject(value);
    if (typeof value === 'bigint') return `${value}`;
    // A function could be a `toJSON`, or have secrets among its properties.
    return typeof value === 'function' ? undefined : value;
  }

  /** The snapshot of a part of `owner`, in which a link back to `owner` is a note. */
  ofPart(part: unknown, owner: object): unknown {
    this.ancestors.push(owner);
    const shown = this.snapshot(part);
    this.ancestors.pop();
    return shown;
  }

  /** The snapshot of a collection's items, if it has a `toJSON` that shows them in its own way. */
  ofItems(source: object): unknown {
    const items = attempt(() =>
      'toJSON' in source ? contentsOf(source, MOST_VALUES - this.values + 1) : source,
    );
    return items === source || items === absent ? undefined : this.snapshot(items);
  }

  private ofObject(value: object): unknown {
    const { ancestors } = this;
    if (ancestors.includes(value)) return '[circular]';
    if (this.depth >= MOST_LEVELS) return '[too deep]';
    if (this.values > MOST_VALUES) return TOO_LARGE;
    const size = (this.sizes.size && this.sizes.get(value)) || 0;
    if (this.repeated + size > MOST_REPEATED) return '[repeated]';

    const { values, repeated, depth } = this;
    const { length } = ancestors;
    ancestors.push(value);
    this.depth++;
    try {
      return this.ofContents(value);
    } catch {
      return UNREADABLE;
    } finally {
      while (ancestors.length > length) ancestors.pop();
      this.depth = depth;
      if (size) this.repeated = repeated + this.values - values;
      if (this.values - values > LARGE) this.sizes.set(value, this.values - values);
    }
  }

  private ofContents(value: object): unknown {
    // Binary data is measured first, since its bytes are listed all at once.
    const bytes = ArrayBuffer.isView(value) ? value.byteLength : 0;
    if (bytes && this.values + bytes > MOST_VALUES) return TOO_LARGE;
    const json = jsonOf(value);
    // Dates are many, and have no field that a path could name.
    if (typeof json === 'string' && !(value instanceof Date)) this.noteSource(json, value);
    if (!isObject(json)) return this.snapshot(json);
    if (json !== value) {
      if (this.ancestors.includes(json)) return '[circular]';
      this.ancestors.push(json);
    } else if (Array.isArray(value)) return this.ofElements(value);
    else if (isLiteral(value)) return this.ofFields(fieldsOf(value));

    const shown = this.ofJson(json, value);
    if (isObject(shown)) this.noteSource(shown, value);
    return shown;
  }

  private noteSource(shown: object | string, source: object): void {
    this.sources ??= new Map();
    this.sources.set(shown, source);
    this.hasTexts ||= typeof shown === 'string';
  }

  /** `json` is what the `toJSON` of `value` gave, or `value` itself. */
  private ofJson(json: object, value: object): unknown {
    const contents = contentsOf(json, MOST_VALUES - this.values + 1);
    if (Array.isArray(contents)) return this.ofElements(contents);
    if (!isObject(contents)) return this.snapshot(contents);
    const fields = fieldsOf(contents);
    return this.ofFields(json === value ? fields : withMarks(fields, value));
  }

  private ofElements(list: readonly unknown[]): unknown[] {
    const copy = new Array(Math.min(list.length, MOST_VALUES - this.values + 1));
    for (let index = 0; index < copy.length; index++) {
      if (this.values >= MOST_VALUES) return [...copy.slice(0, index), TOO_LARGE];
      copy[index] = this.snapshot(list[index]);
    }
    return copy;
  }

  /** Puts the snapshot of each child in its place, in a copy that nothing else holds. */
  private ofFields(copy: Fields): Fields {
    for (const key in copy) {
      if (!owns(copy, key)) continue;
      const child = copy[key];
      const shown = this.snapshot(child);
      if (shown !== child) copy[key] = shown;
    }
    const symbols = Object.getOwnPropertySymbols(copy);
    for (let at = 0; at < symbols.length; at++)
      copy[symbols[at]] = this.snapshot(copy[symbols[at]]);
    this.hasSymbols ||= symbols.length > 0;
    return copy;
  }
}
