import { execFileSync } from 'node:child_process';
import { batch, mutate, set as setPlain } from '@pathlens/core';
import { applyPatch, diff } from '@pathlens/core/patch';
import fc from 'fast-check';
import {
  Map as IMap,
  Set as ISet,
  is,
  List,
  OrderedMap,
  OrderedSet,
  Record,
  Stack,
} from 'immutable';
import { expect, test } from 'vitest';
import { insert, move, operations, set } from '../src';

const Point = Record({ a: 0, b: 0 });
const options = { operations };
const leaf = fc.nat(11);
const name = fc.constantFrom('a', 'b', 'c');
const listed = [(xs) => xs, (xs) => new Set(xs), List, Stack, ISet, OrderedSet];
const keyed = [
  Object.fromEntries,
  (pairs) => new Map(pairs),
  IMap,
  OrderedMap,
  (pairs) => Point(Object.fromEntries(pairs)),
];

/** Two values of one kind at every level, so that a diff has something to edit. */
const twins = (depth) => {
  if (!depth) return fc.tuple(leaf, leaf);
  const sides = (items, make) =>
    [0, 1].map((side) =>
      make(
        items.filter((item) => item.on !== 1 - side).sort((x, y) => side * (x.at - y.at)),
        side,
      ),
    );
  const items = fc.array(
    fc.record({
      pair: fc.oneof(
        twins(0),
        leaf.map((n) => [n, n]),
        twins(depth - 1),
      ),
      name,
      on: fc.nat(5),
      at: fc.nat(1),
    }),
    { maxLength: 11 },
  );
  return fc.oneof(
    fc
      .tuple(items, fc.constantFrom(...listed))
      .map(([all, make]) => sides(all, (some, side) => make(some.map(({ pair }) => pair[side])))),
    fc
      .tuple(items, fc.constantFrom(...keyed))
      .map(([all, make]) =>
        sides(all, (some, side) => make(some.map(({ pair, name }) => [name, pair[side]]))),
      ),
  );
};

/** A value as text, in order only where order counts. */
function shown(value) {
  if (typeof value !== 'object') return `${value}`;
  const pairs =
    value instanceof Point || value instanceof Map || IMap.isMap(value)
      ? [...value]
      : Symbol.iterator in value
        ? [...value].map((x) => ['', x])
        : Object.entries(value);
  const parts = pairs.map(([key, child]) => `${key}:${shown(child)}`);
  const ordered =
    Array.isArray(value) || value instanceof Set || value['@@__IMMUTABLE_ORDERED__@@'];
  return `${value.constructor.name}(${ordered ? parts : parts.sort()})`;
}

test('applyPatch(a, diff(a, b)) equals b, over every container', () => {
  fc.assert(
    fc.property(twins(2), ([a, b]) => {
      expect(shown(applyPatch(a, diff(a, b, options), options))).toBe(shown(b));
    }),
    { numRuns: 1000 },
  );
});

test('a Set has no order, and an OrderedMap has', () => {
  const members = Array.from({ length: 20 }, (_, n) => `m${n}`);
  expect(diff(ISet(members.slice(0, 3)), ISet(members.slice(0, 3).reverse()), options)).toEqual([]);
  expect(diff(ISet([{ n: 1 }, { n: 2 }]), ISet([{ n: 2 }, { n: 1 }]), options)).toEqual([]);
  const states = members.map((_, count) =>
    members.slice(0, count).reduce((all, each) => all.add(each), ISet()),
  );
  let state = states.at(-1);
  for (let at = states.length - 1; at--; ) {
    state = applyPatch(state, diff(states[at + 1], states[at], options), options);
    expect(is(state, states[at])).toBe(true);
  }
  const map = OrderedMap({ b: 2, a: 1 });
  expect([...applyPatch(map, diff(map, map.sort(), options), options).keys()]).toEqual(['a', 'b']);
});

test('insert, move, batch and mutate', () => {
  const state = IMap({ todo: List(['a', 'b']), stack: Stack([1]) });
  const writers = [insert('stack[0]', 0), move('todo[0]', 'done[+]'), insert('done[0]', 'z')];
  const next = batch(state, writers);
  expect(is(next, IMap({ todo: List(['b']), stack: Stack([0, 1]), done: List(['z', 'a']) }))).toBe(
    true,
  );

  const inner = { n: 1 };
  const holder = { map: IMap({ inner }) };
  mutate(holder, [set('map.inner.n', 2), setPlain('n', 1)]);
  expect([holder.map.get('inner'), inner, holder.n]).toEqual([{ n: 2 }, { n: 1 }, 1]);
});

test('padding iterates as undefined', () => {
  for (const index of [3, 40, 1100]) {
    expect([...set(List([1]), [index], 2)]).toStrictEqual([
      1,
      ...Array(index - 1).fill(undefined),
      2,
    ]);
  }
  expect([...set(List(), '[+]', undefined)]).toStrictEqual([undefined]);
});

test('Immutable 3.8 as the peer is named as the cause', () => {
  const hook = `export const resolve = (name, context, next) => next(name === 'immutable' ? 'immutable3' : name, context)`;
  const script = `(await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const { get } = await import('./dist/index.js');
    try { get({}, 'a'); } catch (error) { console.log(error.code, error.message); }`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }),
  ).toMatch(/^unsupported .*needs immutable 4 or 5/);
});
