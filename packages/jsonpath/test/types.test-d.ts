import { first, getAll, modify, mutate, optic, remove, set } from '@pathlens/core';
import { expectTypeOf, test } from 'vitest';
import { jsonPath, locate, query } from '../src';

interface Shop {
  books: { title: string; price: number }[];
}
declare const shop: Shop;
const prices = jsonPath<number>('$..price');

test('a write keeps the type of any data', () => {
  expectTypeOf(modify(shop, prices, (price) => price * 2)).toEqualTypeOf<Shop>();
  expectTypeOf(set(shop, jsonPath('$..title'), '')).toEqualTypeOf<Shop>();
  expectTypeOf(remove(shop, jsonPath('$.books[0]'))).toEqualTypeOf<Shop>();
  expectTypeOf(set(prices, 0)(shop)).toEqualTypeOf<Shop>();
  mutate(shop, set(prices, 0));
  // @ts-expect-error: not a number
  set(shop, prices, 'free');
});

test('a read has the type that was claimed, and otherwise unknown', () => {
  expectTypeOf(getAll(shop, prices)).toEqualTypeOf<number[]>();
  expectTypeOf(first(shop, optic<Shop>().at('books').compose(prices))).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(getAll(shop, jsonPath('$.*'))).toEqualTypeOf<unknown[]>();
  expectTypeOf(query(shop, '$.*')).toEqualTypeOf<unknown[]>();
  expectTypeOf(locate(shop, '$.*')).toEqualTypeOf<string[]>();
});
