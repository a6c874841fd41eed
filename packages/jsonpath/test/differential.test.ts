import { absent, batch, entries, getAll, modify, mutate, remove, set } from '@pathlens/core';
import * as immutable from '@pathlens/immutable';
import fc from 'fast-check';
import { List, OrderedMap } from 'immutable';
import * as p3 from 'json-p3';
import { expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import { jsonPath, locate, query } from '../src';

// json-p3 runs the whole query, and a plain recursion writes at its locations. The queries leave
// out what json-p3 gets wrong, such as a `$` in a nested filter, which standard.test.ts covers.

const name = fc.constantFrom('a', 'b', '0', 'length');
const primitive = fc.constantFrom(0, 1, 2, 'a', 'ab', true, null);
const nest = (child) =>
  fc.oneof(
    fc.array(child, { minLength: 1, maxLength: 4 }),
    fc.dictionary(name, child, { minKeys: 2, noNullPrototype: true }),
  );
const level = (depth) =>
  depth
    ? fc.oneof(primitive, nest(level(depth - 1)), nest(level(depth - 1)))
    : fc.oneof(primitive, fc.constantFrom([], {}));
const json = nest(level(3)).map((value) => JSON.parse(JSON.stringify(value)));

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const repeated = (part, minLength, maxLength, between = '') =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(between));
const index = fc.integer({ min: -3, max: 3 });
const bound = fc.oneof(index, fc.constant(''));
const key = fc.oneof(joined("'", name, "'"), index);
const plainSelector = fc.oneof(key, key, fc.constant('*'), joined(bound, ':', bound, ':', bound));
const segmentOf = (selector) =>
  joined(fc.constantFrom('', '', '..'), '[', repeated(selector, 1, 2, ','), ']');
const start = fc.constantFrom('@', '@', '$');
const singular = joined(start, repeated(joined('[', key, ']'), 0, 2));
const inner = joined(start, repeated(segmentOf(plainSelector), 0, 2));
const operand = fc.oneof(
  singular,
  primitive.map((value) => JSON.stringify(value)),
  joined('length(', singular, ')'),
  joined(fc.constantFrom('count(', 'value('), inner, ')'),
);
const basic = fc.oneof(
  joined(fc.constantFrom('', '!'), inner),
  joined(operand, fc.constantFrom('==', '!=', '<', '<=', '>', '>='), operand),
  joined('search(', singular, ", 'b|^a$')"),
  fc.constant('@[?@ == 1]'),
);
const condition = fc.oneof(basic, basic, joined('!(', basic, '&&', basic, ')||', basic));
const text = joined(
  '$',
  repeated(segmentOf(fc.oneof(plainSelector, joined('?', condition))), 1, 3),
);

const check = (compare) => fc.assert(fc.property(json, text, compare), { numRuns: runs(2000) });

function placesOf(data, text) {
  const all = p3.query(text, data).locations();
  return [...new Map(all.map((keys) => [JSON.stringify(keys), keys])).values()];
}

/** Applies `change` at each place, inner ones first. */
function rewrite(node, places, change) {
  const below = (key) => places.filter((keys) => keys[0] === key).map((keys) => keys.slice(1));
  let result = node;
  if (places.some((keys) => keys.length)) {
    const children = (Array.isArray(node) ? [...node.entries()] : Object.entries(node))
      .map(([key, child]) => [key, rewrite(child, below(key), change)])
      .filter(([, child]) => child !== absent);
    result = Array.isArray(node)
      ? children.map(([, child]) => child)
      : Object.fromEntries(children);
  }
  return places.some((keys) => !keys.length) ? change(result) : result;
}

test('query and locate give what json-p3 does', () =>
  check((data, text) => {
    const nodes = p3.query(text, data);
    expect(query(data, text)).toEqual(nodes.values());
    expect(locate(data, text)).toEqual(nodes.paths({ form: 'canonical' }));
  }));

test('a traversal reads the same places in the same order, each once', () =>
  check((data, text) => {
    expect(entries(data, jsonPath(text)).map(([keys]) => keys)).toEqual(placesOf(data, text));
  }));

const wrap = (value) => ({ a: value });

test.each([
  ['set', (target) => set(target, 1), () => 1],
  ['modify', (target) => modify(target, wrap), wrap],
  ['remove', (target) => remove(target), () => absent],
])('%s writes at those places, by copying, in a batch and in place', (_, writerFor, change) =>
  check((data, text) => {
    const before = structuredClone(data);
    const places = placesOf(data, text);
    const expected = rewrite(before, places, change);
    const writer = writerFor(jsonPath(text));
    if (places.length) expect(writer(data)).toEqual(expected);
    else expect(writer(data)).toBe(data);
    expect(batch(data, [writer])).toEqual(expected);
    expect(data).toEqual(before);
    mutate(data, writer);
    expect(data).toEqual(expected);
  }),
);

function toImmutable(node) {
  if (Array.isArray(node)) return List(node.map(toImmutable));
  return node && typeof node === 'object'
    ? OrderedMap(Object.entries(node)).map(toImmutable)
    : node;
}

test('Immutable.js collections count as arrays and objects', () =>
  check((data, text) => {
    const target = jsonPath(text);
    const collection = toImmutable(data);
    expect(List(immutable.getAll(collection, target)).toJS()).toEqual(getAll(data, target));
    expect(immutable.remove(collection, target).toJS()).toEqual(remove(data, target));
  }));
