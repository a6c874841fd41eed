import fc from 'fast-check';
import { expect, test } from 'vitest';
import { get, getAll, has, modify, optic, remove, set } from '../src';
import { compile } from '../src/compile';
import { frozen } from './expectations';

const operators = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => typeof a === 'number' && a < b,
  '>=': (a, b) => typeof a === 'number' && a >= b,
};
const lefts = { x: (row) => row?.x, 'in.y': (row) => row?.in?.y, '@': (row) => row };
const small = fc.nat(2);
const condition = fc.tuple(
  fc.constantFrom(...Object.keys(lefts)),
  fc.constantFrom(...Object.keys(operators)),
  small,
);
const some = (each) => fc.array(each, { minLength: 1, maxLength: 3 });
const row = fc.oneof(
  small,
  fc.constant(null),
  fc.record({ x: small, in: fc.record({ y: small }) }, { requiredKeys: [] }),
);

test('&& binds tighter than ||, plain and compiled', () => {
  fc.assert(
    fc.property(
      fc.array(row),
      some(some(condition)),
      fc.constantFrom('', ' '),
      (rows, any, gap) => {
        const groups = any.map((all) => all.map((one) => one.join(gap)).join(`${gap}&&${gap}`));
        const path = `[${groups.join(`${gap}||${gap}`)}]`;
        const matches = (each) =>
          any.some((all) => all.every(([left, op, n]) => operators[op](lefts[left](each), n)));
        for (const target of [path, compile(optic().at(path))]) {
          expect(getAll(frozen(rows), target)).toEqual(rows.filter(matches));
          expect(remove(rows, target)).toEqual(rows.filter((each) => !matches(each)));
        }
        expect(`${optic().at(path)}`).toBe(path);
      },
    ),
    { numRuns: 500 },
  );
});

test('@ is the child itself, in any collection, and "@" is a key', () => {
  expect(remove({ tags: new Set(['x', 'y']) }, 'tags[@="x"]').tags).toEqual(new Set(['y']));
  expect(remove({ a: null, b: 1 }, '[@=null]')).toEqual({ b: 1 });
  expect(getAll([{ '@': 1 }, 1], '["@"=1]')).toEqual([{ '@': 1 }]);
  expect(getAll(['a && b', 'a'], '[@="a && b"]')).toEqual(['a && b']);
  expect(get({ '@': 1 }, '@')).toBe(1);
});

test('[?] passes every value but null and undefined', () => {
  for (const data of [{}, { n: null }, { n: undefined }]) {
    expect(has(data, 'n[?]')).toBe(false);
    expect(set(data, 'n[?]', 1)).toBe(data);
  }
  expect(modify([0, null, '', false], '[*][ ? ]', String)).toEqual(['0', null, '', 'false']);
  expect(get({ n: 0 }, 'n[?]')).toBe(0);
  expect([optic().at('n[?].m').kind, `${optic().at('n[?].m')}`]).toEqual(['optional', 'n[?].m']);
});
