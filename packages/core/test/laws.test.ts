import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  absent,
  allOf,
  choose,
  compose,
  find,
  firstOf,
  get,
  getAll,
  getter,
  has,
  inverse,
  iso,
  keyIgnoreCase,
  keysWhere,
  lazy,
  lens,
  modify,
  optic,
  optional,
  partsOf,
  prism,
  reverseGet,
  select,
  set,
  struct,
  sublist,
  traversal,
  when,
  whenShape,
  withDefault,
} from '../src';
import { frozen } from './expectations';

// A layer is a lawful optic, with a way to build a source around a generator of foci.
const pair = (inner) => fc.tuple(inner, inner);
const list = (inner) => fc.array(inner, { maxLength: 3 });
const field = (inner) => fc.record({ k: inner, z: fc.nat() }, { noNullPrototype: true });
const maybe = (inner) => fc.option(inner.map((k) => ({ k })));
const at = (path) => optic().at(path);
const unwrapped = iso(
  ([x]) => x,
  (x) => [x],
);

const isos = [
  [optic(), (inner) => inner],
  [
    inverse(
      iso(
        (x) => [x],
        ([x]) => x,
      ),
    ),
    (inner) => fc.tuple(inner),
  ],
  [unwrapped, (inner) => fc.tuple(inner)],
];
const prisms = [
  ...isos,
  [
    prism(
      (s) => (s ? s.k : absent),
      (k) => ({ k }),
    ),
    maybe,
  ],
  [when(() => true), (inner) => inner],
  [compose(whenShape('list'), unwrapped), (inner) => fc.oneof(fc.tuple(inner), field(inner))],
];
const lenses = [
  ...isos,
  [at('k'), field],
  [at('[-1]'), pair],
  [at([1]), (inner) => inner.map((x) => new Map([[1, x]]))],
  [select((s) => s[0]), pair],
  [
    lens(
      (s) => s.k,
      (s, k) => ({ ...s, k }),
    ),
    field,
  ],
  [keyIgnoreCase('K'), field],
  [firstOf('y', 'k'), field],
  [struct({ x: 'k', y: 'z' }).at('x'), field],
  [sublist((_, index) => index > 0).at('[0]'), pair],
  [partsOf('[*]').at('[1]'), pair],
  [withDefault('unused'), (inner) => inner],
  [at('k').compose(withDefault('unused', { remove: true })), field],
];
const optionals = [
  ...lenses,
  ...prisms,
  [at('?.k'), maybe],
  [find((_, index) => index === 1), list],
  [
    optional(
      (s) => (s.length ? s[0] : absent),
      (s, x) => s.with(0, x),
    ),
    list,
  ],
];
const traversals = [
  ...optionals,
  [at('[*]'), list],
  [at('[1:]'), list],
  [at('k*'), field],
  [at('[z>=0].k'), (inner) => list(field(inner))],
  [keysWhere(/k/), field],
  [allOf('[1]', '[*]'), pair],
  [lazy(() => at('[*]')), list],
  [choose((s) => [s.z % 2]), (inner) => fc.record({ 0: inner, 1: inner, z: fc.nat() })],
  [
    traversal(
      (s) => s,
      (s, fn) => s.map((x) => fn(x)),
    ),
    list,
  ],
];

/** A chain of random layers, and a source that it fits. */
const composed = (layers) =>
  fc.array(fc.constantFrom(...layers), { minLength: 1, maxLength: 4 }).chain((chain) =>
    fc.record({
      target: fc.constant(compose(...chain.map(([each]) => each))),
      source: chain
        .reduceRight((inner, [, around]) => around(inner), fc.integer())
        .map((value) => frozen(value)),
      a: fc.integer(),
      b: fc.integer(),
    }),
  );

const holds = (layers, kinds, law) =>
  fc.assert(
    fc.property(composed(layers), (example) => {
      expect(kinds).toContain(example.target.kind);
      law(example);
    }),
  );

function lensLaws({ source, target, a, b }) {
  expect(get(set(source, target, a), target)).toBe(a);
  expect(set(source, target, get(source, target))).toBe(source);
  deepStrictEqual(set(set(source, target, a), target, b), set(source, target, b));
}

function prismLaws({ source, target, a }) {
  expect(get(reverseGet(target, a), target)).toBe(a);
  if (has(source, target)) deepStrictEqual(reverseGet(target, get(source, target)), source);
  else expect(set(source, target, a)).toBe(source);
}

test('iso', () =>
  holds(isos, ['iso'], (example) => {
    lensLaws(example);
    prismLaws(example);
  }));

test('lens', () => holds(lenses, ['iso', 'lens'], lensLaws));

test('prism', () => holds(prisms, ['iso', 'prism'], prismLaws));

test('optional', () =>
  holds(optionals, ['iso', 'lens', 'prism', 'optional'], (example) => {
    if (has(example.source, example.target)) lensLaws(example);
    else expect(set(example.source, example.target, example.a)).toBe(example.source);
  }));

test('traversal', () =>
  holds(
    traversals,
    ['iso', 'lens', 'prism', 'optional', 'traversal'],
    ({ source, target, a, b }) => {
      const f = (n) => n + a;
      const g = (n) => n * b;
      expect(modify(source, target, (n) => n)).toBe(source);
      deepStrictEqual(
        modify(modify(source, target, f), target, g),
        modify(source, target, (n) => g(f(n))),
      );
      deepStrictEqual(getAll(modify(source, target, f), target), getAll(source, target).map(f));
    },
  ));

test('a getter and a fold map what they read', () =>
  holds(traversals, ['iso', 'lens', 'prism', 'optional', 'traversal'], ({ source, target }) => {
    const read = target.compose(getter(String));
    expect(read.kind).toBe(['iso', 'lens'].includes(target.kind) ? 'getter' : 'fold');
    deepStrictEqual(getAll(source, read), getAll(source, target).map(String));
  }));
