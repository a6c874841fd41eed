import { type Iso, type Lens, type Optional, optic, type Prism } from '@pathlens/core';
import { Optic, type Option, type Result } from 'effect';
import { expectTypeOf, test } from 'vitest';
import { failure, fromOptic, getAll, success } from '../../src';

test('success and failure take their types from the data', () => {
  const results: Result.Result<number, string>[] = [];
  const each = optic<typeof results>().at('[*]');
  expectTypeOf(getAll(results, each.compose(success()))).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(results, each.compose(failure()))).toEqualTypeOf<string[]>();
});

test('fromOptic keeps the kind', () => {
  type S = { n: number; hits: Record<string, number> };
  const root = Optic.id<S>();
  expectTypeOf(fromOptic(root)).toEqualTypeOf<Iso<S, S>>();
  expectTypeOf(fromOptic(root.key('n'))).toEqualTypeOf<Lens<S, number>>();
  expectTypeOf(fromOptic(Optic.some<S>())).toEqualTypeOf<Prism<Option.Option<S>, S>>();
  expectTypeOf(fromOptic(root.key('hits').at('a'))).toEqualTypeOf<Optional<S, number>>();
});
