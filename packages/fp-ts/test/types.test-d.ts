import {
  find,
  getter,
  type Optional,
  optic,
  type PathError,
  type Prism,
  when,
} from '@pathlens/core';
import type * as E from 'fp-ts/Either';
import { flow, pipe } from 'fp-ts/function';
import * as N from 'fp-ts/number';
import * as O from 'fp-ts/Option';
import { describe, expectTypeOf, it } from 'vitest';
import {
  foldMap,
  getEither,
  getOption,
  left,
  modifyOption,
  prismFromOption,
  right,
  setOption,
  some,
} from '../src';

interface Shop {
  owner: { name: string; nick?: string | null };
  items: { qty: number; state: 'new' | 'sold' }[];
  note: O.Option<{ text: string }>;
  total: E.Either<Error, number>;
}
declare const shop: Shop;
declare const text: string;
const root = optic<Shop>();
const qtys = root.at('items[*].qty');

describe('in pipe', () => {
  it('types reads', () => {
    const qty = pipe(shop, getOption('items[0].qty'));
    expectTypeOf(qty).toEqualTypeOf<O.Option<number>>();
    const nick = pipe(shop, getOption(['owner', 'nick']));
    expectTypeOf(nick).toEqualTypeOf<O.Option<string | null | undefined>>();
    const first = pipe(shop, getEither(qtys));
    expectTypeOf(first).toEqualTypeOf<E.Either<PathError, number>>();
    const dynamic = pipe(shop, getOption(text));
    expectTypeOf(dynamic).toEqualTypeOf<O.Option<unknown>>();
    const found = pipe(shop.items, getOption(find((item) => item.qty > 1)));
    expectTypeOf(found).toEqualTypeOf<O.Option<Shop['items'][0]>>();
  });

  it('types writes and their callbacks', () => {
    const result = pipe(
      shop,
      setOption('items[0].state', 'sold'),
      O.flatMap(modifyOption('items[*].state', () => 'new')),
      O.flatMap(
        modifyOption('items[*]', (item, key) => {
          expectTypeOf(key).toEqualTypeOf<number>();
          return { ...item, qty: item.qty + key };
        }),
      ),
      O.flatMap(modifyOption(qtys, (qty) => qty + 1)),
    );
    expectTypeOf(result).toEqualTypeOf<O.Option<Shop>>();
    const sum = pipe(
      shop,
      foldMap(N.MonoidSum)('items[*]', (item, key) => item.qty * key),
    );
    expectTypeOf(sum).toEqualTypeOf<number>();
  });

  it('refuses a typo, a wrong value and a write through a getter', () => {
    // @ts-expect-error
    pipe(shop, getOption('owner.nmae'));
    // @ts-expect-error
    pipe(shop, getEither(['owner', 'nmae']));
    // @ts-expect-error
    pipe(shop, setOption('items[0].state', 'lost'));
    // @ts-expect-error
    pipe(shop, modifyOption('items[0].qty', String));
    pipe(
      shop,
      // @ts-expect-error
      foldMap(N.MonoidSum)('items[*]', (item) => item.state),
    );
    // @ts-expect-error
    setOption(root.compose(getter((s) => s.items.length)), 1);
  });
});

describe('with no source type', () => {
  it('checks the path when applied', () => {
    const name = getOption('owner.name');
    expectTypeOf(name(shop)).toEqualTypeOf<O.Option<string>>();
    expectTypeOf(name({ owner: { name: 1 } })).toEqualTypeOf<O.Option<number>>();
    expectTypeOf(pipe(shop, name)).toEqualTypeOf<O.Option<string>>();
    expectTypeOf(getOption(text)(shop)).toEqualTypeOf<O.Option<unknown>>();
    expectTypeOf(getEither(['items', 0, 'qty'])(shop)).toEqualTypeOf<E.Either<PathError, number>>();
    expectTypeOf(setOption('items[0]', { qty: 1, state: 'new' })(shop)).toEqualTypeOf<
      O.Option<Shop>
    >();
    expectTypeOf(setOption('items', [])(shop)).toEqualTypeOf<O.Option<Shop>>();
    expectTypeOf(modifyOption('items[0].qty', (n: number) => n + 1)(shop)).toEqualTypeOf<
      O.Option<Shop>
    >();
    expectTypeOf(
      foldMap(N.MonoidSum)('items[*].qty', (n: number) => n)(shop),
    ).toEqualTypeOf<number>();
    // @ts-expect-error
    name({ owner: { age: 1 } });
    // @ts-expect-error
    getOption(['owner', 'nmae'])(shop);
    // @ts-expect-error
    getOption('owner..name');
    // @ts-expect-error
    setOption('items[0].qty', 'one')(shop);
    // @ts-expect-error
    modifyOption('owner.name', (n: number) => `${n}`)(shop);
  });

  it('takes it from an optic, or from the function before it in flow', () => {
    expectTypeOf(getOption(qtys)).toEqualTypeOf<(source: Shop) => O.Option<number>>();
    expectTypeOf(modifyOption(qtys, (qty) => qty + 1)(shop)).toEqualTypeOf<O.Option<Shop>>();
    expectTypeOf(setOption(optic().at('a'), 1)(shop)).toEqualTypeOf<O.Option<Shop>>();
    const name = flow((s: Shop) => s.owner, getOption('name'));
    expectTypeOf(name(shop)).toEqualTypeOf<O.Option<string>>();
  });
});

describe('prisms', () => {
  it('infer their types in compose', () => {
    expectTypeOf(root.at('note').compose(some()).at('text')).toExtend<Optional<Shop, string>>();
    expectTypeOf(root.at('total').compose(left())).toExtend<Optional<Shop, Error>>();
    expectTypeOf(
      root.at('total').compose(
        right(),
        when((n) => n > 0),
      ),
    ).toExtend<Optional<Shop, number>>();
    const even = prismFromOption(
      (n: number) => (n % 2 ? O.none : O.some(n)),
      (n) => n,
    );
    expectTypeOf(even).toEqualTypeOf<Prism<number, number>>();
    // @ts-expect-error
    root.at('total').compose(some());
  });
});
