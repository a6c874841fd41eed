import { optic, partsOf, when } from '@pathlens/core';
import fc from 'fast-check';
import {
  fromJS,
  Map as IMap,
  Set as ISet,
  List,
  OrderedMap,
  OrderedSet,
  Range,
  Record,
  Stack,
} from 'immutable';
import { afterEach, expect, test, vi } from 'vitest';
import { runs } from '../../../vitest.runs';
import { containers, getAll, insert, modify, remove, set } from '../src';

afterEach(() => vi.restoreAllMocks());

const numbers = Range(0, 1000).toArray();
const odd = optic()
  .at('*')
  .compose(when((n) => n % 2));

test.each([
  ['Map', IMap({ a: 1, b: 2, c: 3 }), IMap.prototype],
  ['OrderedMap', OrderedMap({ a: 1, b: 2, c: 3 }), OrderedMap.prototype],
  ['List', List([1, 2, 3]), List.prototype],
  ['Set', ISet([1, 2, 3]), ISet.prototype],
  ['Record', Record({ a: 1, b: 2, c: 3 })(), Record.prototype],
])('a traversal changes a %s in one withMutations', (_, source, prototype) => {
  const batches = vi.spyOn(prototype, 'withMutations');
  expect(
    getAll(
      modify(source, '*', (n) => n * 10),
      '*',
    ),
  ).toEqual([10, 20, 30]);
  expect(batches.mock.contexts.filter((target) => target === source)).toHaveLength(1);
});

test('nothing is converted', () => {
  const state = fromJS({ rows: [{ n: 1 }] });
  const conversions = [IMap, List].map((type) => vi.spyOn(type.prototype, 'toJS'));
  const value = { plain: [] };
  expect(set(state, 'rows[*].n', value).getIn(['rows', 0, 'n'])).toBe(value);
  for (const toJS of conversions) expect(toJS).not.toHaveBeenCalled();
});

test('removing many elements of a List writes each slot at most twice', () => {
  const list = List(numbers);
  const writes = vi.spyOn(List.prototype, 'set');
  const splices = vi.spyOn(List.prototype, 'splice');
  expect(remove(list, odd).toArray()).toEqual(numbers.filter((n) => n % 2 === 0));
  expect(writes.mock.calls.length).toBeLessThanOrEqual(2 * list.size);
  expect(splices).not.toHaveBeenCalled();
});

test('a traversal of a Stack never seeks by index, which is linear each time', () => {
  const stack = Stack(numbers);
  const seeks = vi.spyOn(Stack.prototype, 'get');
  expect(remove(stack, odd).size).toBe(500);
  expect(modify(stack, partsOf('[1:]'), (ns) => ns.reverse()).toArray()[999]).toBe(1);
  expect(seeks).not.toHaveBeenCalled();
});

test('a write to a Stack pushes again only what lies above it', () => {
  const stack = Stack(numbers);
  const pushes = vi.spyOn(Stack.prototype, 'pushAll');
  expect(set(stack, '[1]', -1).toArray()).toEqual([0, -1, ...numbers.slice(2)]);
  expect(pushes.mock.calls).toEqual([[[0, -1]]]);
});

test('replacing many members of an OrderedSet adds each once', () => {
  const members = OrderedSet(numbers);
  const adds = vi.spyOn(ISet.prototype, 'add');
  expect(modify(members, odd, (n) => -n).size).toBe(1000);
  expect(adds).toHaveBeenCalledTimes(1000);
});

test('a traversal evaluates a lazy Seq once', () => {
  const compute = vi.fn((n) => ({ n }));
  const rows = Range(0, 1000)
    .filter(() => true)
    .map(compute);
  expect(getAll(rows, '[n>=0].n')).toEqual(numbers);
  expect(compute).toHaveBeenCalledTimes(1000);
});

test('a splice of a List gives what that of an array gives, however many came before', () => {
  const element = fc.constantFrom(undefined, null, 0, -0, 1, [2]);
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.array(element, { maxLength: 70, size: 'max' }));
  const { splice } = containers.find(({ is }) => is(List()));
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const array = numbers.slice(0, 100);
      let list = List(array);
      for (const [at, count, added] of edits) {
        const start = at % (array.length + 1);
        const before = [...array];
        const next = splice(list, start, array.splice(start, count, ...added).length, added);
        expect([[...list], [...next]]).toEqual([before, array]);
        list = next;
      }
    }),
    { numRuns: runs(500) },
  );
});

test.each([0, 1000])('an insert at index %i of a List of 1,000 moves no element', (index) => {
  const list = List(numbers);
  const writes = vi.spyOn(List.prototype, 'set');
  expect(insert(list, [index], 'new').get(index)).toBe('new');
  expect(writes.mock.calls.length).toBeLessThanOrEqual(2);
});
