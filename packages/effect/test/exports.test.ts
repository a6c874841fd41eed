import { createOperations } from '@pathlens/core';
import * as effect from 'effect';
import { expect, inject, test } from 'vitest';
import * as adapter from '../src';

test('the tests load the version under test', () => {
  expect('Result' in effect).toBe(inject('major') === 4);
});

test("it exports core's whole table, one by one and as `operations`", () => {
  expect(Object.keys(adapter.operations)).toEqual(Object.keys(createOperations([])));
  expect({ ...adapter }).toMatchObject(adapter.operations);
});

test.runIf(inject('major') === 3)('what needs Effect 4 says so', () => {
  expect(adapter.success).toThrow('success() needs effect 4');
  expect(adapter.failure).toThrow('failure() needs effect 4');
});
