import type { Fields } from '../../containers/built-ins';
import { define, isEnumerable } from '../../values/copy';
import { isLiteral, isObject } from '../../values/shape';
import { contentsOf, jsonOf, namesOf, withMarks } from './contents';

// A snapshot is a tree of new plain objects and arrays, which `JSON.stringify` always takes.

const MOST_LEVELS = 200;
const MOST_VALUES = 2_000_000;

/** How many values may be shown again, because a large object stands in several places. */
const MOST_REPEATED = 200_000;

/** An object with more values than this, at all depths, is large. */
const LARGE = 50;

/** Takes snapshots, within one set of limits for them all. */
export class Camera {
  /** Whether a snapshot has a symbol for a key. */
  hasSymbols = false;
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

  private ofObject(value: object): unknown {
    const { ancestors } = this;
    if (ancestors.includes(value)) return '[circular]';
    if (this.depth >= MOST_LEVELS) return '[too deep]';
    const size = this.sizes.get(value) ?? 0;
    if (this.repeated + size > MOST_REPEATED) return '[repeated]';

    const { values, repeated, depth } = this;
    const { length } = ancestors;
    ancestors.push(value);
    this.depth++;
    try {
      return this.ofContents(value);
    } catch {
      return '[unreadable]';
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
    if (bytes && this.values + bytes > MOST_VALUES) return '[too large]';
    const json = jsonOf(value);
    if (!isObject(json)) return this.snapshot(json);
    if (json !== value) {
      if (this.ancestors.includes(json)) return '[circular]';
      this.ancestors.push(json);
    }
    if (Array.isArray(json)) return this.ofElements(json);
    if (isLiteral(json))
      return this.ofFields(json === value ? json : withMarks(json, value), Object.keys(json));
    const contents = contentsOf(json, MOST_VALUES - this.values + 1);
    if (Array.isArray(contents)) return this.ofElements(contents);
    return isObject(contents)
      ? this.ofFields(contents as Fields, namesOf(contents))
      : this.snapshot(contents);
  }

  /** The snapshot of one child, which a getter may refuse to give. */
  private ofChild(holder: object, key: PropertyKey): unknown {
    try {
      return this.snapshot((holder as Fields)[key]);
    } catch {
      return '[unreadable]';
    }
  }

  private ofElements(list: readonly unknown[]): unknown[] {
    const copy: unknown[] = [];
    for (let index = 0; index < list.length; index++) {
      if (this.values >= MOST_VALUES) return [...copy, '[too large]'];
      copy.push(this.ofChild(list, index));
    }
    return copy;
  }

  private ofFields(fields: Fields, names: readonly string[]): unknown {
    if (this.values + names.length > MOST_VALUES) return '[too large]';
    const copy: Fields = {};
    for (const name of names) {
      const child = this.ofChild(fields, name);
      if (name === '__proto__') define(copy, name, child);
      else copy[name] = child;
    }
    for (const symbol of Object.getOwnPropertySymbols(fields)) {
      if (!isEnumerable(fields, symbol)) continue;
      copy[symbol] = this.ofChild(fields, symbol);
      this.hasSymbols = true;
    }
    return copy;
  }
}
