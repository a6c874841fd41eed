import { operations } from '@pathlens/immutable';
import * as E from 'fp-ts/Either';
import * as N from 'fp-ts/number';
import * as O from 'fp-ts/Option';
import { fromJS } from 'immutable';
import { expect, it } from 'vitest';
import { createFp, getOption } from '../src';
import { failure } from './failure';

const fp = createFp(operations);
const rows = (...ns) => fromJS({ rows: ns.map((n) => ({ n })) });
const source = rows(1, 2);

it('reads Immutable.js collections, which the unbound functions refuse', () => {
  expect(fp.getOption('rows[-1].n')(source)).toEqual(O.some(2));
  expect(fp.getEither('rows[*].n')(source)).toEqual(E.right(1));
  expect(fp.getEither('rows[2].n')(source).left.code).toBe('missing');
  expect(fp.foldMap(N.MonoidSum)('rows[*].n', Number)(source)).toBe(3);
  expect(fp.toMonocle('rows[0].n').get(source)).toBe(1);
  expect(failure(() => getOption('rows')(source)).code).toBe('unsupported');
});

it('writes them', () => {
  const results = [
    fp.setOption('rows[*].n', 5)(source),
    fp.modifyOption('rows[*].n', () => 5)(source),
    fp.modifyF(O.Applicative)('rows[*].n', () => O.some(5))(source),
    fp.toMonocle('rows[*].n').modifyF(O.Applicative)(() => O.some(5))(source),
  ];
  expect(results.map(({ value }) => value.equals(rows(5, 5)))).toEqual([true, true, true, true]);
  expect(fp.modifyF(O.Applicative)('**', O.some)(source).value).toBe(source);
});

it('refuses what is no table of operations', () => {
  expect(failure(() => createFp([])).message).toContain('createFp takes the table');
});
