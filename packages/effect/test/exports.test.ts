import { readFileSync } from 'node:fs';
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

test("each built operation has core's doc comment, with an example that imports it from here", () => {
  const declarations = readFileSync('dist/index-body.d.ts', 'utf8');
  const { containers, ...table } = adapter.operations;
  for (const name of Object.keys(table)) {
    const before = declarations.slice(0, declarations.indexOf(`*/\ndeclare const ${name}:`));
    const comment = before.slice(before.lastIndexOf('/**\n'));
    expect(comment).toMatch(new RegExp(`import {.* ${name}\\b.*} from '@pathlens/effect'`));
  }
});
