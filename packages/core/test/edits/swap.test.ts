import { expect, test } from 'vitest';
import { compose, getter, lens, mutate, swap, withDefault } from '../../src';
import { codeOf, errorOf, frozen } from '../expectations';

const field = (key) =>
  lens(
    (node) => node[key],
    (node, value) => ({ ...node, [key]: value }),
  );

test('both places are found in the input', () => {
  const rows = frozen([{ id: 1 }, { id: 2 }, { id: 3 }]);
  const after = swap(rows, '[id=1].id', '[id=3].id');
  expect(after).toEqual([{ id: 3 }, { id: 2 }, { id: 1 }]);
  expect(after[1]).toBe(rows[1]);
});

test('the same place, or the same value, gives the input', () => {
  const state = frozen({ xs: [{}], a: Number.NaN, b: Number.NaN });
  expect(swap(state, 'xs[0]', 'xs[-1]')).toBe(state);
  expect(swap(state, '', '')).toBe(state);
  expect(swap(state, 'a', 'b')).toBe(state);
});

test('it swaps undefined, members of a Set, a default and the focus of a lens', () => {
  expect(swap({ a: undefined, b: 1 }, 'a', 'b')).toStrictEqual({ a: 1, b: undefined });
  expect([...swap(new Set('abc'), 'a', 'c')]).toEqual(['c', 'b', 'a']);
  expect(swap({ a: 1 }, 'a', compose('b', withDefault(0)))).toEqual({ a: 0, b: 1 });
  expect(swap({ a: 1, b: 2 }, field('a'), field('b'))).toEqual({ a: 2, b: 1 });
});

test('an error names the target that is at fault', () => {
  const state = frozen({ xs: [1, 2], n: 0 });
  expect(errorOf(() => swap(state, 'n', 'xs[2]'))).toMatchObject({
    code: 'missing',
    path: 'xs[2]',
  });
  expect(errorOf(() => swap(state, 'xs[*]', 'n'))).toMatchObject({ code: 'kind', path: 'xs[*]' });
  expect(codeOf(() => swap(state, 'n', getter(Object)))).toBe('kind');
});

test.each([
  ['a', 'a.b'],
  ['', 'a'],
  [field('a'), 'a.b'],
  ['a', compose(field('a'), 'b')],
  [field('a'), compose(field('a'), 'b')],
])('one place inside the other is refused, and nothing changes (%#)', (outer, inner) => {
  for (const [a, b] of [
    [outer, inner],
    [inner, outer],
  ]) {
    const state = { a: { b: 1 } };
    expect(codeOf(() => swap(state, a, b))).toBe('kind');
    expect(codeOf(() => mutate(state, swap(a, b)))).toBe('kind');
    expect(state).toEqual({ a: { b: 1 } });
  }
});

test('in place, a refusal at the second place takes back the first', () => {
  const state = { a: { n: 1 }, b: Object.freeze({ n: 2 }) };
  expect(codeOf(() => mutate(state, swap('a.n', 'b.n')))).toBe('unsupported');
  expect(state).toEqual({ a: { n: 1 }, b: { n: 2 } });
});

test('a Set does not take a member that it has, since one of the two would be lost', () => {
  const state = { set: new Set([1, 2]), n: 2 };
  expect(codeOf(() => swap(state, 'set[@=1]', 'n'))).toBe('unsupported');
  expect(codeOf(() => mutate(state, swap('n', 'set[@=1]')))).toBe('unsupported');
  expect(state).toEqual({ set: new Set([1, 2]), n: 2 });
  expect(swap(state, 'set[@=2]', 'n')).toBe(state);
});
