import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import { attempt } from '../../values/attempt';
import { define, isEnumerable } from '../../values/copy';
import { isError, isLiteral, isUnknownCollection, shapeOf, tagOf } from '../../values/shape';

// What a log shows of one object. It looks one level deep.

export const UNREADABLE = '[unreadable]';

/** An iterator is left alone, since to read it would use it up. */
const canBeListed = (value: object): value is Iterable<unknown> =>
  Symbol.iterator in value && !('next' in value);

/** The items of a collection, but no more than `most`: it may have no end. */
function itemsOf(collection: Iterable<unknown>, most: number): unknown[] {
  const items: unknown[] = [];
  for (const item of collection) if (items.push(item) >= most) break;
  return items;
}

type Pair = [key: unknown, value: unknown];

export const isPair = (item: unknown): item is Pair => Array.isArray(item) && item.length === 2;

const isPairWithName = (item: unknown): item is Pair => isPair(item) && typeof item[0] === 'string';

/** A key that is an object is not printed, since it may hold a secret itself. */
function nameOf(key: unknown, index: number): PropertyKey {
  if (typeof key === 'symbol') return key;
  return Object(key) === key ? `[key ${index}]` : String(key);
}

/** An object with these keys. The values of a name that comes several times make an array. */
function fromPairs(pairs: readonly Pair[]): Fields {
  const byName = new Map<PropertyKey, unknown[]>();
  pairs.forEach(([key, value], index) => {
    const name = nameOf(key, index);
    const values = byName.get(name) ?? [];
    values.push(value);
    byName.set(name, values);
  });
  const fields: Fields = {};
  for (const [name, values] of byName) define(fields, name, values.length > 1 ? values : values[0]);
  return fields;
}

/** What `toJSON` returns, or the value itself if it has no such method. A Map keeps its keys. */
export function jsonOf(value: object): unknown {
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' && shapeOf(value) !== 'map' ? toJSON.call(value, '') : value;
}

/**
 * What `toJSON` gave, with the registered symbols of the value that it stands for. Such a symbol is
 * a mark for other code, as a logger's level is.
 */
export function withMarks(json: Fields, value: object): Fields {
  const marks = Object.getOwnPropertySymbols(value).filter(
    (symbol) => Symbol.keyFor(symbol) !== undefined && isEnumerable(value, symbol),
  );
  if (!marks.length) return json;
  return { ...Object.fromEntries(marks.map((mark) => [mark, (value as Fields)[mark]])), ...json };
}

const BOXES = ['String', 'Number', 'Boolean', 'BigInt'];

/**
 * A collection as an object or an array of at most `most` children, and a boxed primitive as that
 * primitive. Any other value is returned as it is.
 */
export function contentsOf(value: object, most: number): unknown {
  const shape = shapeOf(value);
  if (shape === 'map') return fromPairs(itemsOf(value as Iterable<Pair>, most) as Pair[]);
  if (shape === 'set') return itemsOf(value as Iterable<unknown>, most);
  if (shape !== 'opaque' || ArrayBuffer.isView(value)) return value;
  if (BOXES.includes(tagOf(value))) return value.valueOf();
  if (!isUnknownCollection(value) || !canBeListed(value)) return value;
  const items = itemsOf(value, most);
  const hasKeys =
    'get' in value ? items.every(isPair) : items.length && items.every(isPairWithName);
  return hasKeys ? fromPairs(items as Pair[]) : items;
}

/** The names of an object's fields. An error has some that it inherits or does not list. */
function namesOf(value: object): string[] {
  const own = Object.keys(value);
  if (!isError(value)) return own;
  const hidden = ['name', 'message', 'stack', 'cause', 'errors'].filter((name) => name in value);
  return [...new Set([...hidden, ...own])];
}

/** A new plain object with the fields and symbols of `value`, and a note for a getter that throws. */
export function fieldsOf(value: object): Fields {
  try {
    if (isLiteral(value) || !isError(value)) return { ...value };
  } catch {
    // One getter has thrown, so each field is read by itself.
  }
  const symbols = Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  const fields: Fields = {};
  for (const key of [...namesOf(value), ...symbols]) {
    const child = attempt(() => (value as Fields)[key]);
    define(fields, key, child === absent ? UNREADABLE : child);
  }
  return fields;
}
