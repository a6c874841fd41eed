import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import {
  absent,
  allOf,
  compose,
  lens,
  modify,
  move,
  moveOnto,
  mutate,
  partsOf,
  remove,
  rename,
  set,
  struct,
  swap,
  upsert,
} from '../../src';
import { omit } from '../../src/tree';
import { outcome } from '../arbitraries';
import { codeOf } from '../expectations';
import { shown } from './arbitraries';

const field = (key, read = (value) => value) =>
  lens(
    (holder) => read(holder[key]),
    (holder, value) => ({ ...holder, [key]: value }),
  );

test('a list that stands at two places loses its element once, and each match arrives', () => {
  const list = [1, 2];
  const data = { a: list, b: list, out: [] };
  mutate(data, move('*[0]', 'out[+]'));
  expect(data).toEqual({ a: [2], b: [2], out: [1, 1] });
});

test.each([swap('*[0]', '*[2]'), move('a[0]', '*[+]'), moveOnto('*[0]', '*[1]')])(
  'a target that must name one place may not name two that hold one list (%#)',
  (writer) => {
    const list = [1, 2, 3];
    expect([codeOf(() => mutate({ a: list, b: list }, writer)), list]).toEqual(['kind', [1, 2, 3]]);
  },
);

test('a move between two places of one list is a move within it', () => {
  const list = [1, 2, 3];
  mutate({ a: list, b: list }, move('a[0]', 'b[+]'));
  expect(list).toEqual([2, 3, 1]);
  mutate({ a: list, b: list }, move(allOf('a[0]', 'b[1]'), 'b[+]'));
  expect(list).toEqual([1, 2, 3]);
});

test.each([
  ['the value', (item) => item],
  ['a part of the value', (item) => item.kids[0]],
])('nothing moves into, or swaps with what is in, another place of %s', (_, select) => {
  const item = { kids: [{ kids: [0] }] };
  const data = { items: [item], sel: select(item) };
  const before = shown(data);
  expect(codeOf(() => mutate(data, move('items[0]', 'sel.kids[+]')))).toBe('kind');
  expect(codeOf(() => mutate(data, swap('items[0]', 'sel.kids[0]')))).toBe('kind');
  expect(shown(data)).toBe(before);
});

test('nothing moves into itself by way of a lens', () => {
  const data = { items: [{ kids: [] }] };
  const writer = move(compose(field('items'), '[0]'), 'items[0].kids[+]');
  expect([codeOf(() => writer(data)), codeOf(() => mutate(data, writer))]).toEqual([
    'kind',
    'kind',
  ]);
  expect(data).toEqual({ items: [{ kids: [] }] });
});

test('a node that links to its parent moves to a sibling', () => {
  const root = { kids: [] };
  const [a, b] = [0, 1].map(() => ({ parent: root, kids: [] }));
  root.kids.push(a, b);
  mutate(root, move('kids[0]', 'kids[1].kids[+]'));
  expect([root.kids.length, b.kids[0] === a]).toEqual([1, true]);
});

test('two keys of one object cannot be renamed to the same name through two places', () => {
  const both = { x: 1, y: 2 };
  const writer = rename(allOf('a.x', 'b.y'), 'z');
  expect(codeOf(() => mutate({ a: both, b: both }, writer))).toBe('unsupported');
  expect(Object.entries(both)).toEqual([
    ['x', 1],
    ['y', 2],
  ]);
});

/** Objects and lists that hold each other, with no cycle. Each also holds numbers of its own. */
function graphOf(nodes) {
  let count = 0;
  const made = [];
  for (const { isList, links } of nodes) {
    const children = links.map((at) => (at < made.length ? made[at] : count++));
    made.push(isList ? children : { a: children[0], b: children[1] });
  }
  return { a: { a: made.at(-1), b: made.at(-2) }, b: made.at(-3) };
}

function numbersIn(value, seen = new Set()) {
  if (typeof value !== 'object') return value === undefined ? [] : [value];
  if (seen.has(value)) return [];
  seen.add(value);
  return Object.values(value).flatMap((child) => numbersIn(child, seen));
}

test('a move or a swap in shared objects loses nothing and makes no cycle, or changes nothing', () => {
  const node = fc.record({ isList: fc.boolean(), links: fc.tuple(fc.nat(4), fc.nat(4)) });
  const parts = { lens: field('a'), copy: field('a', (a) => (Array.isArray(a) ? [...a] : a)) };
  const path = fc
    .array(fc.constantFrom('a', 'a', 'b', '[0]', '[1]', '[+]', '*', 'c', 'lens', 'copy'), {
      minLength: 1,
      maxLength: 3,
    })
    .chain((rest) => fc.constantFrom(['a', ...rest], ['b', ...rest.slice(1)]));
  const target = (segments) => compose(...segments.map((each) => parts[each] ?? each));
  let changed = 0;
  fc.assert(
    fc.property(
      fc.array(node, { minLength: 3, maxLength: 5 }),
      fc.constantFrom('move', 'move', 'swap'),
      path,
      path,
      (nodes, verb, from, to) => {
        const data = graphOf(nodes);
        const [before, numbers] = [shown(data), new Set(numbersIn(data))];
        // These lenses are lawful only on an object that has the key.
        const isLawful = (segments) =>
          segments.every((each, at) => !parts[each] || (at === 1 && segments[0] === 'a'));
        fc.pre(isLawful(from) && isLawful(to));
        const { code } = outcome(() =>
          mutate(data, { move, swap }[verb](target(from), target(to))),
        );
        if (code) expect(shown(data)).toBe(before);
        else if (shown(data) !== before) changed++;
        expect(new Set(numbersIn(data))).toEqual(numbers);
      },
    ),
    { numRuns: runs(20_000) },
  );
  expect(changed).toBeGreaterThan(runs(500));
});

test('nothing moves into itself through class instances, however deep', () => {
  class Folder {
    constructor(...kids) {
      this.kids = kids;
    }
  }
  const deepest = new Folder();
  const data = { items: [new Folder(new Folder(deepest))], open: deepest };
  expect(codeOf(() => mutate(data, move('items[0]', 'open.kids[+]')))).toBe('kind');
  expect([data.items.length, deepest.kids]).toEqual([1, []]);
});

test.each([
  [remove(allOf('a[id=1]', 'b[id=1]')), [2, 3]],
  [remove(allOf('a[id=1]', 'b[id=2]')), [3]],
  [omit(['a[id=1]', 'b[id=3]']), [2]],
])('a removal from a list at two places takes only what matched (%#)', (writer, ids) => {
  const list = [{ id: 1 }, { id: 2 }, { id: 3 }];
  mutate({ a: list, b: list }, writer);
  expect(list.map(({ id }) => id)).toEqual(ids);
});

test('a move replaces the right element of a list that it has shifted at another place', () => {
  const list = [7, Uint8Array.of(1), 'last'];
  mutate({ a: list, b: list }, move('a[0]', 'b[1][+]'));
  expect(list).toEqual([Uint8Array.of(1, 7), 'last']);
});

test.each([remove(allOf('x.old', 'y.old')), omit(['*.old'])])(
  'a key of an object that stands at two places is deleted once (%#)',
  (writer) => {
    const box = { old: 1, kept: 2 };
    mutate({ x: box, y: box }, writer);
    expect(box).toEqual({ kept: 2 });
  },
);

/** A callback that gives each of the values in turn. */
const inTurn =
  (...values) =>
  () =>
    values.shift();

test.each([
  ['two values', { n: 0 }, modify('*.n', inTurn(1, 2))],
  ['two parts of a struct', { n: 0 }, set(struct({ x: 'a.n', y: 'b.n' }), { x: 1, y: 2 })],
  ['a number and its text', { n: 0 }, modify('*.n', inTurn(1, '1'))],
  ['two Dates', { n: 0 }, modify('*.n', inTurn(new Date(1), new Date(2)))],
  ['two errors', { n: 0 }, modify('*.n', inTurn(new Error('a'), new Error('b')))],
  ['two Maps', { n: 0 }, modify('*.n', inTurn(new Map([[1, 1]]), new Map([[1, 2]])))],
  ['a value and a removal', { n: 0 }, modify('*.n', inTurn(1, absent))],
  ['a value and a removal in a list', [0], modify('*[0]', inTurn(absent, 1))],
  ['a value and a change inside the old one', { x: { y: 0 } }, set(allOf('a.x', 'b.x.y'), 1)],
  ['two new elements', [], upsert('*[+]', inTurn(1, 2))],
  ['an element and padding', [], set(allOf('a[1]', 'b[3]'), 7)],
  ['two new members', new Set(), upsert('*[+]', inTurn(1, 2))],
  ['two members in the place of one', new Set([0]), modify('*.*', inTurn(1, 2))],
])('one place of a shared object cannot take %s', (_, one, writer) => {
  const before = shown(one);
  expect(() => mutate({ a: one, b: one }, writer)).toThrow(/reaches this object in several ways/);
  expect(shown(one)).toBe(before);
});

test('a refusal of two values comes before any setter runs', () => {
  const heard = [];
  const one = {
    get n() {
      return 0;
    },
    set n(value) {
      heard.push(value);
    },
  };
  const code = codeOf(() => mutate([one, one], modify('*.n', inTurn(1, 2))));
  expect([code, heard]).toEqual(['unsupported', []]);
});

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

test.each([
  () => new Money(5),
  () => new Date(5),
  () => new Error('late'),
  () => new URL('https://example.com/'),
  () => ({ list: [Number.NaN, new Set([{}])], [Symbol.for('mark')]: 1, onClick: () => 1 }),
])('equal values that a callback makes for each place are stored once (%#)', (make) => {
  const one = { n: 0 };
  const made = [make(), make()];
  mutate([one, one], modify('*.n', inTurn(...made)));
  expect(one.n).toBe(made[0]);
});

test('a shared object takes edits of different keys through different places', () => {
  const one = { x: 0, y: 0 };
  mutate({ a: one, b: one }, set(allOf('a.x', 'b.y'), 1));
  expect(one).toEqual({ x: 1, y: 1 });
});

test('a shared Set that is rewritten gets its new members once', () => {
  const one = new Set([1, 2]);
  const boxed = (members) => members.map((n) => ({ n }));
  mutate([one, one], modify(compose('*', partsOf('*')), boxed));
  expect([...one]).toEqual([{ n: 1 }, { n: 2 }]);
});
