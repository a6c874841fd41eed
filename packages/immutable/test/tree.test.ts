import { merge, unflatten } from '@pathlens/core/tree';
import { fromJS, is } from 'immutable';
import { expect, test } from 'vitest';
import { operations } from '../src';

test('merge enters the collections with a plain patch', () => {
  const state = fromJS({ ui: { zoom: 1, page: 1 } });
  const merged = merge(state, { ui: { zoom: 2 } }, { operations });
  expect(is(merged, fromJS({ ui: { zoom: 2, page: 1 } }))).toBe(true);
});

test('unflatten builds Lists and Maps', () => {
  expect(is(unflatten({ '[0].a': 1 }, { operations }), fromJS([{ a: 1 }]))).toBe(true);
});
