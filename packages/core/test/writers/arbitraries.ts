import fc from 'fast-check';
import {
  absent,
  allOf,
  assign,
  compose,
  eachKey,
  find,
  firstOf,
  insert,
  insertAll,
  keysWhere,
  lens,
  modify,
  move,
  moveOnto,
  partsOf,
  remove,
  rename,
  set,
  struct,
  swap,
  upsert,
  when,
  withDefault,
} from '../../src';
import { omit } from '../../src/tree';
import { frozen } from '../expectations';

// Small data and short paths, so that several writers often meet in one container.

const name = fc.constantFrom('a', 'a', 'b', '__proto__');
const leaf = fc.constantFrom(0, 1, 2, null);

export class Box {
  get alias() {
    return this.a;
  }
}

const nested = (depth) => {
  if (!depth) return leaf;
  const child = nested(depth - 1);
  const pairs = fc.array(fc.tuple(name, child), { minLength: 1, maxLength: 3 });
  return fc.oneof(
    { weight: 5, arbitrary: pairs.map(Object.fromEntries) },
    { weight: 3, arbitrary: fc.array(child, { maxLength: 3 }) },
    pairs.map((each) => new Map(each)),
    pairs.map((each) => Object.setPrototypeOf(Object.fromEntries(each), Box.prototype)),
    fc.array(child, { maxLength: 2 }).map((each) => new Set(each)),
    ...(depth < 3 ? [leaf] : []),
  );
};

export const tree = nested(3);

/** A deep copy that keeps classes and an own `__proto__`. */
export function clone(value) {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(clone);
  if (value instanceof Set) return new Set([...value].map(clone));
  if (value instanceof Map) return new Map([...value].map(([key, child]) => [key, clone(child)]));
  const pairs = Object.entries(value).map(([key, child]) => [key, clone(child)]);
  return Object.setPrototypeOf(Object.fromEntries(pairs), Object.getPrototypeOf(value));
}

/** A value as text, with its classes and the order of its keys. */
export function shown(value) {
  if (typeof value !== 'object' || !value) return String(value);
  const keyed =
    value instanceof Map ? [...value] : Object.entries(value instanceof Set ? [...value] : value);
  const children = keyed.map(([key, child]) => `${key}:${shown(child)}`);
  return `${Object.getPrototypeOf(value).constructor.name}(${children})`;
}

/** As `shown`, with the keys of objects and Maps sorted. */
export function shownInAnyOrder(value) {
  if (typeof value !== 'object' || !value) return String(value);
  const keyed =
    value instanceof Map ? [...value] : Object.entries(value instanceof Set ? [...value] : value);
  const children = keyed.map(([key, child]) => `${key}:${shownInAnyOrder(child)}`);
  return `${Object.getPrototypeOf(value).constructor.name}(${children.sort()})`;
}

/** Each builds a part of a target, whose callbacks pass what they are given to `see`. */
const parts = {
  when: (see) => when((value) => see(value) !== null),
  find: (see) => find((value) => typeof see(value) === 'object'),
  keysWhere: (see) => keysWhere((key) => see(key) !== 'b'),
  withDefault: () => withDefault(frozen({ a: [0] })),
  allOf: () => allOf('a', 'b', 'a.a'),
  firstOf: () => firstOf('b', 'a'),
  struct: () => struct({ a: 'b', b: 'a' }),
  partsOf: () => partsOf('*'),
  lens: (see) =>
    lens(
      (value) => ({ a: see(value) }),
      (_, focus) => see(focus?.a),
    ),
};

const segment = (extra) =>
  fc.oneof(
    { weight: 5, arbitrary: name },
    {
      weight: 5,
      arbitrary: fc.constantFrom(
        '*',
        '*',
        '[0]',
        '[0]',
        '[1]',
        '[-1]',
        '[+]',
        '[@!=0]',
        '[?]',
        ...extra,
      ),
    },
    fc.constantFrom(...Object.keys(parts)),
  );

const target = (extra) =>
  fc
    .tuple(fc.nat(4), fc.array(segment(extra), { minLength: 1, maxLength: 3 }))
    .map(([roll, segments]) => (roll ? segments : ['**', ...segments.slice(0, 2)]));

const build = (segments, see) =>
  compose(...segments.map((each) => (Object.hasOwn(parts, each) ? parts[each](see) : each)));

const verbs = {
  set: (at) => set(at, 7),
  setObject: (at, _, see) => set(at, see({ a: [1] })),
  wrap: (at, _, see) => modify(at, (value) => see([see(value)])),
  twice: (at, _, see) => upsert(at, (value) => see({ a: see(value), b: value })),
  keep: (at, _, see) => modify(at, see),
  remove: (at) => remove(at),
  insert: (at) => insert(at, 8),
  move: (at, to) => move(at, to),
  assign: (at) => assign(at, { a: 7, c: 8 }),
  insertAll: (at) => insertAll(at, [8, 9]),
  moveOnto: (at, to) => moveOnto(at, to),
  swap: (at, to) => swap(at, to),
  rename: (at) => rename(at, 'b'),
  toggle: (at) => modify(at, (value) => (value ? 0 : 1)),
  reverse: (at) => modify(at, (value) => (Array.isArray(value) ? [...value].reverse() : value)),
  drop: (at) => modify(at, (value) => (value === 0 || value?.length === 0 ? absent : value)),
  omit: (at, to) => omit([at, to]),
  renameEach: (at) => modify(compose(at, eachKey()), (key) => (key === 'a' ? 'c' : key)),
};

/** A recipe for a writer, as data that a failure can print. */
export const recipe = (...extra) =>
  fc.tuple(fc.constantFrom(...Object.keys(verbs)), target(extra), target(extra));

/** `above` holds the segments that both targets start with. */
export const writerOf = ([verb, at, to], see = (value) => value, above = []) =>
  verbs[verb](build([...above, ...at], see), build([...above, ...to], see), see);
