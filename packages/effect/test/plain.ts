import { Chunk, HashMap, HashSet } from 'effect';

/** Data with a Chunk for each array, a HashMap for each Map and a HashSet for each Set. */
export function fromPlain(value) {
  if (Array.isArray(value)) return Chunk.fromIterable(value.map(fromPlain));
  if (value instanceof Set) return HashSet.fromIterable(value);
  if (value instanceof Map) {
    return HashMap.fromIterable([...value].map(([key, child]) => [key, fromPlain(child)]));
  }
  return mapFields(value, fromPlain);
}

/** The reverse. A plain collection that it meets is marked, so that a change of kind shows. */
export function toPlain(value) {
  if (Chunk.isChunk(value)) return [...value].map(toPlain);
  if (HashSet.isHashSet(value)) return new Set(value);
  if (HashMap.isHashMap(value)) {
    return new Map([...value].map(([key, child]) => [key, toPlain(child)]));
  }
  return value?.[Symbol.iterator] && typeof value === 'object'
    ? { stayedPlain: value }
    : mapFields(value, toPlain);
}

const mapFields = (value, fn) =>
  typeof value === 'object' && value
    ? Object.fromEntries(Object.entries(value).map(([key, child]) => [key, fn(child)]))
    : value;
