import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import {
  absent,
  allOf,
  compose,
  eachKey,
  entries,
  find,
  findOrAppend,
  firstOf,
  get,
  getAll,
  getter,
  iso,
  keyIgnoreCase,
  keysWhere,
  lazy,
  modify,
  modifyAsync,
  optic,
  partsOf,
  prism,
  remove,
  set,
  struct,
  traversal,
  when,
  withDefault,
} from '../src';
import { omit } from '../src/tree';
import { outcome } from './arbitraries';
import { frozen } from './expectations';
import { shown, tree } from './writers/arbitraries';

/** Those whose foci are places in the data. */
const keyed = {
  a: () => 'a',
  b: () => 'b',
  all: () => '*',
  first: () => '[0]',
  last: () => '[-1]',
  filter: () => '[a!=0]',
  descent: () => '**',
  when: () => when((value) => value !== 1),
  find: () => find((value) => typeof value === 'object'),
  findOrAppend: () => findOrAppend((value) => value === 2),
  keysWhere: () => keysWhere(/a|0/),
  keyIgnoreCase: () => keyIgnoreCase('A'),
  withDefault: () => withDefault(frozen({ a: 0 })),
};
const computed = {
  iso: () =>
    iso(
      (value) => ({ a: value }),
      (box) => box?.a,
    ),
  prism: () =>
    prism(
      (value) => (Array.isArray(value) ? [...value].reverse() : absent),
      (list) => [list].flat().reverse(),
    ),
  traversal: () =>
    traversal(
      (value) => [value],
      (value, fn) => fn(value),
    ),
  eachKey,
  struct: () => struct({ a: 'b', b: 'a' }),
};
const wrappers = { compose, allOf, firstOf, lazy: (target) => lazy(() => compose(target)) };

const recipeOf = (names, more = []) =>
  fc.letrec((tie) => ({
    target: fc.oneof({ maxDepth: 3 }, fc.constantFrom(...names), {
      weight: 2,
      arbitrary: fc.tuple(
        fc.constantFrom('compose', 'compose', ...Object.keys(wrappers), ...more),
        tie('target'),
        tie('target'),
      ),
    }),
  })).target;

function build(recipe) {
  if (typeof recipe === 'string') return (keyed[recipe] ?? computed[recipe])();
  const [name, ...inner] = recipe;
  return (wrappers[name] ?? partsOf)(...inner.map(build));
}

test('modifyAsync equals modify, over all combinators', async () => {
  const callbacks = [
    (value) => value,
    (value) => (typeof value === 'number' ? value + 1 : value),
    (value) =>
      typeof value === 'string'
        ? `${value}!`
        : Array.isArray(value)
          ? [...value].reverse()
          : { a: value },
  ];
  let changed = 0;
  await fc.assert(
    fc.asyncProperty(
      tree,
      recipeOf([...Object.keys(keyed), ...Object.keys(computed)], ['partsOf']),
      fc.constantFrom(...callbacks),
      async (source, recipe, fn) => {
        const { value: target } = outcome(() => build(recipe));
        if (!target) return;
        const expected = outcome(() => modify(frozen(source), target, fn));
        let turn = 0;
        const late = async (value) => {
          for (let wait = ++turn % 3; wait--; ) await null;
          return fn(value);
        };
        const actual = await modifyAsync(source, target, late).then(
          (value) => ({ value }),
          ({ code }) => ({ code }),
        );
        // Of several faults, the first to be met may be another.
        expect([!actual.code, shown(actual.value), actual.value === source]).toEqual([
          !expected.code,
          shown(expected.value),
          expected.value === source,
        ]);
        if (!expected.code && expected.value !== source) changed++;
      },
    ),
    { numRuns: runs(4000) },
  );
  expect(changed).toBeGreaterThan(runs(400));
});

test('each place is read once and written once, over all combinators', () => {
  let several = 0;
  fc.assert(
    fc.property(tree, recipeOf(Object.keys(keyed)), (source, recipe) => {
      const { value: target } = outcome(() => build(recipe));
      if (!target) return;
      const found = entries(frozen(source), target);
      const places = found.map(([keys]) => keys);
      const same = (a, b) => a.length === b.length && a.every((key, at) => Object.is(key, b[at]));
      expect(
        places.filter((keys, at) => places.findIndex((other) => same(keys, other)) !== at),
      ).toEqual([]);
      expect(getAll(source, target)).toEqual(found.map(([, value]) => value));
      let calls = 0;
      expect(modify(source, target, (value) => (++calls ? value : 0))).toBe(source);
      expect(calls).toBe(places.length);
      if (calls > 1) several++;
    }),
    { numRuns: runs(4000) },
  );
  expect(several).toBeGreaterThan(runs(400));
});

test('a default stands in the place of its key', () => {
  const filled = (value, ...rest) => compose('xs', withDefault(value), ...rest);
  const inc = (n) => n + 1;
  expect(omit({ xs: [1, 2, 3, 4] }, ['xs[0]', filled([], '[1]')])).toEqual({ xs: [3, 4] });
  expect(modify({ xs: 1 }, allOf('xs', filled(0)), inc)).toEqual({ xs: 2 });
  expect(modify({}, allOf('xs', filled(0), filled(5)), inc)).toEqual({ xs: 1 });
  expect(set({}, allOf(filled([7, 8], '[0]'), 'xs[1]'), 0)).toEqual({ xs: [0, 0] });
  const empty = {};
  expect([
    remove(empty, allOf(filled(0))),
    modify(
      empty,
      allOf(
        'xs',
        filled(
          0,
          when(() => false),
        ),
      ),
      inc,
    ),
  ]).toEqual([empty, empty]);
});

test('allOf after ** finds all places before it removes any', () => {
  expect(modify({ b: { a: 1 } }, compose('**', allOf('a', 'b.a')), (n) => n + 1)).toEqual({
    b: { a: 2 },
  });
  expect(remove([0, [1, 2, 3]], compose('**', allOf('[0]', '[1][0]')))).toEqual([[2, 3]]);
});

test('modifyAsync starts its calls at once, and none if the walk fails', async () => {
  const started = [];
  const pending = modifyAsync([{ n: 1 }, { n: 2 }], '**.n', async (n) => started.push(n));
  expect(started).toEqual([1, 2]);
  await pending;
  await expect(
    modifyAsync([[1], new Headers()], '[*][*]', (n) => started.push(n)),
  ).rejects.toMatchObject({ code: 'unsupported' });
  expect(started).toHaveLength(2);
});

test('firstOf reads each level a bounded number of times, nested or under lazy', () => {
  const levels = 18;
  let reads = 0;
  const counted = getter((value) => (++reads ? value : 0));
  const data = Array.from({ length: levels }).reduce((kid) => ({ kid }), { leaf: 1 });
  const nested = Array.from({ length: levels }).reduce(
    (inner) => firstOf('leaf', compose('kid', counted, inner)),
    'leaf',
  );
  const recursive = firstOf(
    'leaf',
    compose(
      'kid',
      counted,
      lazy(() => recursive),
    ),
  );
  expect([getAll(data, nested), getAll(data, recursive), reads]).toEqual([[1], [1], 2 * levels]);

  reads = 0;
  const writable = firstOf(
    'leaf',
    compose(
      'kid',
      when(() => ++reads),
      lazy(() => writable),
    ),
  );
  expect(get(set(data, writable, 2), `${'kid.'.repeat(levels)}leaf`)).toBe(2);
  expect(reads).toBeLessThan(levels ** 2);
});

test("keysWhere takes another realm's regular expression", () => {
  expect(getAll({ ab: 1, b: 2 }, optic().compose(keysWhere(runInNewContext('/^a/'))))).toEqual([1]);
});

test('a field of a struct and a part of partsOf are the places that they come from', () => {
  const up = (n) => n + 1;
  const field = compose(struct({ x: 'a' }), 'x');
  for (const both of [
    allOf('a', field),
    allOf(field, 'a'),
    allOf(field, compose(partsOf('*'), '[0]')),
  ]) {
    expect(modify({ a: 1 }, both, up)).toEqual({ a: 2 });
    expect(getAll({ a: 1 }, both)).toEqual([1]);
  }
  expect(modify({ a: 1, b: 1 }, allOf('b', field), (_, key) => key)).toEqual({ a: 'x', b: 'b' });

  const unused = compose(struct({ p: 'a', q: compose('z', withDefault(5)) }), 'p');
  expect(modify({ a: 1 }, allOf('z', unused), up)).toEqual({ a: 2 });

  const data = { xs: [1, 2, 3, 4] };
  expect(omit(data, ['xs[0]', compose(struct({ x: 'xs[1]' }), 'x')])).toEqual({ xs: [3, 4] });
  expect(omit(data, ['xs[0]', compose(struct({ x: 'xs' }), 'x[1]')])).toEqual({ xs: [3, 4] });
});

test("an index into a user's optic is an error once another target has shifted its list", () => {
  const list = iso(
    ({ xs }) => xs,
    (xs) => ({ xs }),
  );
  const data = { xs: [1, 2, 3, 4] };
  expect(outcome(() => omit(data, ['xs[0]', compose(list, '[1]')])).code).toBe('kind');
  expect(omit(data, ['xs[3]', compose(list, '[1]')])).toEqual({ xs: [1, 3] });
});
