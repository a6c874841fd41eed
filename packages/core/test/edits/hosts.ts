import fc from 'fast-check';
import { enableMapSet, enablePatches, produce } from 'immer';
import { configure, observable, toJS } from 'mobx';
import { proxy, snapshot } from 'valtio/vanilla';
import { expect } from 'vitest';
import { reactive } from 'vue';
import { runs } from '../../../../vitest.runs';
import { batch, mutate, shapeOf } from '../../src';
import { outcome } from '../arbitraries';
import { frozen } from '../expectations';
import { clone, shown, shownInAnyOrder, tree } from '../writers/arbitraries';

enableMapSet();
enablePatches();
configure({ enforceActions: 'never' });

/** What every store can hold. No store observes an instance or a key named `__proto__`. */
const storable = fc.letrec((tie) => {
  const pairs = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), tie('value')), { maxLength: 3 });
  return {
    branch: fc.oneof(
      { weight: 3, arbitrary: pairs.map(Object.fromEntries) },
      { weight: 3, arbitrary: fc.array(tie('value'), { maxLength: 4 }) },
      pairs.map((each) => new Map(each)),
      fc.array(fc.nat(2), { maxLength: 2 }).map((each) => new Set(each)),
    ),
    value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(0, 1, 2, null), tie('branch'), tie('branch')),
  };
}).branch;

/** The data in a store, as the built-in values that it stands for. */
function unwrapped(value) {
  const shape = shapeOf(value);
  if (shape === 'list') return Array.from(value, unwrapped);
  if (shape === 'set') return new Set(Array.from(value, unwrapped));
  if (shape === 'opaque') return value;
  const pairs = shape === 'map' ? [...value] : Object.entries(value);
  const inside = pairs.map(([key, child]) => [key, unwrapped(child)]);
  return shape === 'map' ? new Map(inside) : Object.fromEntries(inside);
}

const inPlace =
  (wrap, read = (store) => store) =>
  (data, writer) => {
    const store = wrap(data);
    mutate(store, writer);
    return read(store);
  };

/** Each way to run a writer, with the data that it is tried on. */
export const hosts = [
  { name: 'a copy', values: tree, run: (data, writer) => writer(frozen(data)) },
  { name: 'a batch', values: tree, run: (data, writer) => batch(frozen(data), [writer]) },
  { name: 'mutate', inPlace: true, values: tree, run: inPlace((data) => data) },
  {
    name: 'Immer',
    inPlace: true,
    values: storable,
    run: (data, writer) => produce(frozen(data), (draft) => mutate(draft, writer)),
  },
  { name: 'Vue', inPlace: true, values: storable, run: inPlace(reactive, unwrapped) },
  {
    name: 'MobX',
    inPlace: true,
    values: storable,
    run: inPlace(observable, toJS),
    ordersKeys: false,
  },
  { name: 'valtio', inPlace: true, values: storable, run: inPlace(proxy, snapshot) },
];

/**
 * Tries a writer against plain code. `plan(data, picks, other)` gives the writer, and a function
 * that makes the same change in a copy of the data, or throws the same code.
 */
export function agreesWith({ values, run, ordersKeys = true }, plan) {
  const numRuns = runs(2000);
  let changed = 0;
  const picks = fc.array(fc.noBias(fc.nat(9999)), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(values, values, values, picks, (a, b, other, numbers) => {
      const data = { a, b };
      const [writer, change] = plan(data, numbers, clone(other));
      const expected = clone(data);
      const { code } = outcome(() => change(expected));
      const actual = outcome(() => run(clone(data), writer));
      expect(actual.code).toBe(code);
      if (code) return;
      if (ordersKeys) expect(shown(actual.value)).toBe(shown(expected));
      else expect(shownInAnyOrder(actual.value)).toBe(shownInAnyOrder(expected));
      if (shown(expected) !== shown(data)) changed++;
    }),
    { numRuns },
  );
  expect(changed).toBeGreaterThan(numRuns / 10);
}
