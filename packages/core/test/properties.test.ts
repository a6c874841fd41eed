import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import {
  allOf,
  createOperations,
  entries,
  first,
  get,
  getAll,
  has,
  modify,
  modifyAsync,
  optic,
  remove,
  set,
  upsert,
} from '../src';
import { data, key, outcome, path } from './arbitraries';
import * as reference from './reference';

const wrap = (value) => [value];
const many = { numRuns: runs(5000) };

test('reads agree with the reference', () => {
  let hits = 0;
  fc.assert(
    fc.property(data, path, (source, { text, segments }) => {
      const expected = reference.entries(source, segments);
      deepStrictEqual(entries(source, text), expected);
      deepStrictEqual(
        getAll(source, text),
        expected.map(([, value]) => value),
      );
      deepStrictEqual(
        [has(source, text), first(source, text)],
        [expected.length > 0, expected[0]?.[1]],
      );
      for (const [keys, value] of expected) expect(get(source, keys)).toBe(value);
      deepStrictEqual(entries(source, '**'), reference.descendants(source));
      hits += Math.sign(expected.length);
    }),
    many,
  );
  expect(hits).toBeGreaterThan(runs(500));
});

test('writes agree with the reference, on frozen input', () => {
  fc.assert(
    fc.property(data, path, (source, { text, segments }) => {
      deepStrictEqual(
        outcome(() => upsert(source, text, wrap)),
        outcome(() => reference.upsert(source, segments, wrap)),
      );
      deepStrictEqual(
        outcome(() => set(source, text, 7)),
        outcome(() => reference.upsert(source, segments, () => 7)),
      );
      deepStrictEqual(modify(source, text, wrap), reference.modify(source, segments, wrap));
      deepStrictEqual(remove(source, text), reference.remove(source, segments));
    }),
    many,
  );
});

test('the fast paths agree with the plain path', () => {
  // A container that claims nothing turns off the fast paths for object literals, and allOf finds
  // places first, which leaves out the one for arrays.
  const never = () => false;
  const plain = createOperations([
    { is: never, has: never, get: never, entries: never, write: never },
  ]);
  fc.assert(
    fc.property(data, path, (source, { text }) => {
      expect(first(source, text)).toBe(plain.first(source, text));
      // entries tracks places, which leaves out every fast path of a read.
      for (const target of [
        text,
        `**.${text.replace(/^\?\./, '')}`,
        `*.a.${text.replace(/^\?\./, '')}`,
      ]) {
        const found = entries(source, target).map(([, value]) => value);
        deepStrictEqual(getAll(source, target), found);
        if (optic().at(target).kind !== 'traversal') expect(get(source, target)).toBe(found[0]);
      }
      for (const target of [text, allOf(text)]) {
        deepStrictEqual(
          outcome(() => upsert(source, text, wrap)),
          outcome(() => plain.upsert(source, target, wrap)),
        );
        deepStrictEqual(remove(source, text), plain.remove(source, target));
      }
    }),
    many,
  );
});

test('a write that changes nothing returns its input, and modifyAsync is modify', async () => {
  await fc.assert(
    fc.asyncProperty(data, path, async (source, { text }) => {
      expect(modify(source, text, (value) => value)).toBe(source);
      if (!has(source, text)) expect(remove(source, text)).toBe(source);
      for (const [keys, value] of entries(source, text))
        expect(set(source, keys, value)).toBe(source);
      for (const target of [text, '**', '**.a']) {
        deepStrictEqual(
          await modifyAsync(source, target, async (value) => wrap(value)),
          modify(source, target, wrap),
        );
      }
    }),
  );
});

test('no path alters a prototype or a built-in', () => {
  const builtIns = [
    Object,
    Array,
    Function,
    Map,
    Math,
    Object.prototype,
    Array.prototype,
    Function.prototype,
    Map.prototype,
    Object.prototype.toString,
  ];
  const snapshot = () =>
    builtIns.map((each) => [
      Object.getPrototypeOf(each),
      Reflect.ownKeys(each).map((name) => Object.getOwnPropertyDescriptor(each, name)),
    ]);
  const before = snapshot();
  const source = fc.oneof(
    data,
    fc.constant({
      a: Object.prototype,
      b: Object,
      ab: Math,
      0: Array.prototype,
      prototype: new Map(),
    }),
  );
  fc.assert(
    fc.property(
      source,
      fc.array(fc.oneof(key, fc.constantFrom('toString', 'PI', '*')), { minLength: 1 }),
      (value, keys) => {
        for (const target of [keys, keys.join('.')]) {
          outcome(() => set(value, target, { polluted: true }));
          outcome(() => remove(value, target));
        }
      },
    ),
    many,
  );
  deepStrictEqual(snapshot(), before);
});
