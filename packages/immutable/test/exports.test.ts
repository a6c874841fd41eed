import { createOperations } from '@pathlens/core';
import * as immutable from 'immutable';
import * as immutable4 from 'immutable4';
import { expect, inject, test } from 'vitest';
import * as adapter from '../src';

const { List, Map: IMap } = immutable;

test('the tests and the adapter both load the version under test', () => {
  const created = adapter.set(IMap(), 'a[0]', 1).get('a');
  expect(created instanceof List).toBe(true);
  expect(created instanceof immutable4.List).toBe(inject('major') === 4);
});

test("it exports core's whole table, one by one and as `operations`", () => {
  const { operations, persistentMap, ...table } = adapter;
  expect(Object.keys(table).sort()).toEqual(Object.keys(createOperations([])).sort());
  expect(table).toEqual(operations);
});

test('`containers` builds the same table', () => {
  expect(createOperations(adapter.containers).get(List([1, 2]), '[-1]')).toBe(2);
});

test('collections from another copy of Immutable are recognised', () => {
  const state = immutable4.fromJS({ rows: [{ n: 1 }, { n: 2 }] });
  expect(adapter.remove(state, 'rows[n=1]').toJS()).toEqual({ rows: [{ n: 2 }] });
});

test("parsed JSON that holds Immutable's marker keys stays plain data", () => {
  for (const marker of ['MAP', 'LIST', 'SET', 'STACK', 'RECORD', 'SEQ']) {
    const data = { [`@@__IMMUTABLE_${marker}__@@`]: true, hashCode: 1, n: 1 };
    expect(adapter.set(data, 'n', 2)).toEqual({ ...data, n: 2 });
  }
});
