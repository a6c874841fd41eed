import { expectTypeOf, test } from 'vitest';
import type { Segment, Segments } from '../../src/types/parse';
import type { table } from '../path-table';

type Frozen<T> = T extends unknown[] ? { readonly [I in keyof T]: Frozen<T[I]> } : T;
type Row<S> = S extends ['key', infer Key, unknown]
  ? Key
  : S extends ['filter', [[[infer Keys, infer Operator, infer Value]]], unknown]
    ? readonly ['filter', Readonly<Keys>, Operator, Value]
    : S extends ['filter', infer Any, unknown]
      ? readonly ['filter', Frozen<Any>]
      : S extends [unknown, 'must', unknown]
        ? readonly ['must']
        : S extends Segment
          ? readonly [S[0]]
          : never;
type Rows<List> = List extends [...unknown[], ['bad', unknown, unknown]]
  ? 'bad'
  : { readonly [I in keyof List]: Row<List[I]> };
type Disagreeing<Case> = Case extends readonly [infer Path, infer Expected]
  ? [Rows<Segments<Path>>, Expected] extends [Expected, Rows<Segments<Path>>]
    ? never
    : [Path, Rows<Segments<Path>>]
  : Case;

test('the type-level parser agrees with the table', () => {
  expectTypeOf<Disagreeing<(typeof table)[number]>>().toBeNever();
  expectTypeOf<Disagreeing<readonly ['a[0]', readonly ['a', '0']]>>().not.toBeNever();
});
