import { getter, optic } from '@pathlens/core';
import fc from 'fast-check';
import { getApplicativeMonoid } from 'fp-ts/Applicative';
import * as A from 'fp-ts/Array';
import * as IO from 'fp-ts/IO';
import * as N from 'fp-ts/number';
import * as S from 'fp-ts/string';
import { expect, it } from 'vitest';
import { foldMap } from '../src';
import { failure } from './failure';

const many = A.makeBy(100_000, (at) => at);

it("agrees with fp-ts's foldMapWithIndex for a monoid that does not commute", () => {
  fc.assert(
    fc.property(fc.array(fc.string(), { maxLength: 40, size: 'max' }), (list) => {
      expect(foldMap(S.Monoid)('[*]', (text, at) => at + text)(list)).toBe(
        A.foldMapWithIndex(S.Monoid)((at, text) => at + text)(list),
      );
    }),
  );
});

it('takes any target, and gives empty for no foci', () => {
  const sum = foldMap(N.MonoidSum);
  expect(sum(['a'], Number)({ a: 2 })).toBe(2);
  expect(sum('**.n', Number)({ n: 1, kids: [{ n: 2 }] })).toBe(3);
  expect(sum(optic().compose('*', getter(S.size)), Number)(['ab', 'c'])).toBe(3);
  expect(foldMap(N.MonoidProduct)('a.b', Number)({})).toBe(1);
});

it('copies each of 100,000 array elements once a level', () => {
  let copied = 0;
  const concat = (a, b) => {
    copied += a.length + b.length;
    return A.getMonoid().concat(a, b);
  };
  expect(foldMap({ empty: [], concat })('[*]', A.of)(many)).toEqual(many);
  expect(copied).toBeLessThanOrEqual(100_000 * 17);
});

it('keeps a lazy monoid within the stack', () => {
  const monoid = getApplicativeMonoid(IO.Applicative)(N.MonoidSum);
  expect(foldMap(monoid)('[*]', () => IO.of(1))(many)()).toBe(100_000);
});

it('refuses wrong arguments as they are passed', () => {
  expect(failure(() => foldMap(N.SemigroupSum)).message).toContain('takes a Monoid');
  expect(failure(() => foldMap(N.MonoidSum)('a')).message).toContain('takes a function');
  expect(failure(() => foldMap(N.MonoidSum)('a.', Number)).code).toBe('syntax');
});
