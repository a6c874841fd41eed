import { isIndex, type Key } from '../path/key';
import { isBuffer, isCallable, isList, isRecord } from './tag';

/** Whether it is the `prototype` of its `constructor`, which is lodash's test for a prototype. */
export const isOwnPrototype = (value: object): boolean =>
  value ===
  ((typeof value.constructor === 'function' && value.constructor.prototype) || Object.prototype);

const symbolsOf = (value: object): symbol[] =>
  Object.getOwnPropertySymbols(value).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(value, symbol),
  );

/** Adds the holes of a list, and drops the names that lodash does not take for data. */
function adjust(value: object, names: string[]): string[] {
  const { length } = value as ArrayLike<unknown>;
  if (!Number.isSafeInteger(length) || length < 0 || isCallable(value)) {
    return names.filter(
      (name) => name !== 'constructor' || (Object.hasOwn(value, name) && !isOwnPrototype(value)),
    );
  }
  if (isBuffer(value)) return names.filter((name) => name !== 'offset' && name !== 'parent');
  if (!isList(value)) return names;
  return Array.from({ length }, (_, index) => `${index}`).concat(
    names.filter((name) => name !== 'length' && !(isIndex(name) && +name < length)),
  );
}

/** The keys that a shallow copy takes: own and enumerable. */
export function ownKeys(value: object): Key[] {
  const keys: Key[] = isRecord(value) ? Object.keys(value) : adjust(value, Object.keys(value));
  for (const symbol of symbolsOf(value)) keys.push(symbol);
  return keys;
}

/** The keys that `omit` takes: enumerable, own or inherited. */
export function allKeys(value: object): Key[] {
  if (isRecord(value)) return ownKeys(value);
  const names: string[] = [];
  for (const name in value) names.push(name);
  const keys: Key[] = adjust(value, names);
  for (let owner = value; owner; owner = Object.getPrototypeOf(owner)) {
    keys.push(...symbolsOf(owner));
  }
  return keys;
}
