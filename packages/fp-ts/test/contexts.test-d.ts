import { maybe, must, type Prism, unchecked } from '@pathlens/core';
import * as E from 'fp-ts/lib/Either.js';
import { pipe } from 'fp-ts/lib/function.js';
import { MonoidSum } from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import { expectTypeOf, it } from 'vitest';
import {
  foldMap,
  getEither,
  getOption,
  modifyF,
  modifyOption,
  prismFromOption,
  setOption,
} from '../src';

type Shop = { rows: { qty: number; state: 'new' | 'sold' }[]; extra: unknown };
declare const shop: Shop;
declare const text: string;
const half = (qty: number) => (qty % 2 ? E.left('odd' as const) : E.right(qty / 2));

it('lets a callback annotate what ** finds, and nothing else', () => {
  const doubled = pipe(
    shop,
    modifyOption('**.qty', (qty: number) => qty * 2),
  );
  expectTypeOf(doubled).toEqualTypeOf<O.Option<Shop>>();
  expectTypeOf(modifyOption('**.qty', (qty: number) => qty * 2)(shop)).toEqualTypeOf<
    O.Option<Shop>
  >();
  expectTypeOf(pipe(shop, modifyF(E.Applicative)('**.qty', half))).toEqualTypeOf<
    E.Either<'odd', Shop>
  >();
  expectTypeOf(modifyF(E.Applicative)('**.qty', half)(shop)).toEqualTypeOf<E.Either<'odd', Shop>>();
  expectTypeOf(
    pipe(
      shop,
      foldMap(MonoidSum)('**.qty', (qty: number) => qty),
    ),
  ).toBeNumber();
  pipe(
    shop,
    // @ts-expect-error a state may be 'sold'
    modifyOption('rows[*].state', (state: 'new') => state),
  );
});

it('takes markers and unchecked paths', () => {
  expectTypeOf(pipe(shop, getOption(['rows', must(0), 'qty']))).toEqualTypeOf<O.Option<number>>();
  expectTypeOf(pipe(shop, getOption(unchecked(text)))).toEqualTypeOf<O.Option<unknown>>();
  expectTypeOf(pipe(shop, setOption(['rows', maybe(0), 'qty'], 1))).toEqualTypeOf<O.Option<Shop>>();
  expectTypeOf(pipe(shop, setOption(unchecked(text), 1))).toEqualTypeOf<O.Option<Shop>>();
  expectTypeOf(setOption(unchecked(text), 1)(shop)).toEqualTypeOf<O.Option<Shop>>();
  pipe(shop, modifyF(E.Applicative)('rows[0]!.qty', half));
  // @ts-expect-error text that is not known must say unchecked
  pipe(shop, setOption(text, 1));
});

it('keeps the type that is expected of a call out of its arguments', () => {
  const keep = <T>(value: T) => value;
  // biome-ignore lint/suspicious/noExplicitAny: this is what console.log takes
  const log = (..._: any[]) => {};
  expectTypeOf(keep(getOption('rows[0].qty')(shop))).toEqualTypeOf<O.Option<number>>();
  expectTypeOf(Promise.resolve(setOption('rows[0].qty', 1)(shop))).toEqualTypeOf<
    Promise<O.Option<Shop>>
  >();
  log(
    pipe(
      shop,
      modifyOption('rows[*].qty', (qty) => qty + 1),
    ),
    getEither('rows')(shop),
  );
  // @ts-expect-error not a number
  log(setOption('rows[0].qty', 'many')(shop));
  // @ts-expect-error no such key
  log(getOption('rwos')(shop));
  const set: O.Option<Shop | undefined> | undefined = setOption('rows[0].qty', 1)(shop);
  const piped: O.Option<Shop | undefined> | null = pipe(
    shop,
    modifyOption('rows[0].qty', (qty) => qty + 1),
  );
  const halved: E.Either<string, Shop | undefined> = modifyF(E.Applicative)('rows[*].qty', half)(
    shop,
  );
  log(
    set,
    piped,
    halved,
    async (): Promise<O.Option<Shop>> => pipe(shop, setOption('rows[0].state', 'sold')),
  );
});

it('takes the source of prismFromOption from its match', () => {
  const numbers = prismFromOption(
    (value: string | number) => (typeof value === 'number' ? O.some(value) : O.none),
    (count) => count,
  );
  expectTypeOf(numbers).toEqualTypeOf<Prism<string | number, number>>();
  expectTypeOf(prismFromOption((word: string) => O.some(word.length), String)).toEqualTypeOf<
    Prism<string, number>
  >();
});
