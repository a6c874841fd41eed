import { expect, test } from 'vitest';
import { checkerOf } from '../src/type-costs/check';
import { typedProgram } from '../src/type-costs/typed-program';
import { typedWrites, WRITES } from '../src/type-costs/typed-writes';
import { completion, firstError } from '../src/type-costs/wide-type';

// A ceiling is the last measured figure with a little room, so that growth is a decision.

test('200 typed paths stay under the ceiling of instantiations', () => {
  const { text, types } = typedProgram("import { get } from '@pathlens/core';");
  const checked = checkerOf(text)();
  expect(checked).toMatchObject({ errors: [], types });
  expect(checked.instantiations).toBeLessThanOrEqual(46_000);
});

test('300 writes stay under the ceiling of instantiations', () => {
  const checked = checkerOf(typedWrites('@pathlens/core'))();
  expect(checked).toMatchObject({ errors: [], types: Array(WRITES).fill('State') });
  expect(checked.instantiations).toBeLessThanOrEqual(265_000);
});

test.each([
  ['a completion', () => completion('pull'), '"pull-request"'],
  ['a typo', () => firstError('pull-requets'), 'pull-requets'],
])('%s on a type of 994 keys stays under its ceiling', (_, ask, wanted) => {
  const { text, instantiations } = ask();
  expect(text).toContain(wanted);
  expect(instantiations).toBeLessThanOrEqual(80_000);
});
