import { expect, test } from 'vitest';
import { filtersOf } from '../src';

test.each(['', 'a.b', 'a[*].b*', 'a?.b[?][-1][1:]', '**.a[+]', '["[a=1]"]'])(
  '%j has no filter',
  (path) => {
    expect(filtersOf(path)).toEqual([]);
  },
);

test('each filter comes with the path that leads to it, and its fields', () => {
  expect(filtersOf('["a.b"]?.xs[id=1 || u.n>2 && "x.y"=z].tags[@!=a][0]')).toEqual([
    { path: '["a.b"]?.xs[id=1 || u.n>2 && "x.y"=z]', fields: [['id'], ['u', 'n'], ['x.y']] },
    { path: '["a.b"]?.xs[id=1 || u.n>2 && "x.y"=z].tags[@!=a]', fields: [[]] },
  ]);
});

test('changing the result does not change the path', () => {
  filtersOf('[id=1]')[0].fields[0].push('more');
  expect(filtersOf('[id=1]')[0].fields).toEqual([['id']]);
});

test.each(['a[', ['a'], null])('%j is a syntax error', (path) => {
  expect(() => filtersOf(path)).toThrow(expect.objectContaining({ code: 'syntax' }));
});
