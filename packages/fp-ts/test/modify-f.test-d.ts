import { getter, optic } from '@pathlens/core';
import type { Applicative, Applicative1, Applicative2 } from 'fp-ts/Applicative';
import * as A from 'fp-ts/Array';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import type { HKT, Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT';
import * as O from 'fp-ts/Option';
import * as RTE from 'fp-ts/ReaderTaskEither';
import * as State from 'fp-ts/State';
import * as SRTE from 'fp-ts/StateReaderTaskEither';
import * as T from 'fp-ts/Task';
import * as TE from 'fp-ts/TaskEither';
import { expectTypeOf, it } from 'vitest';
import { modifyF } from '../src';

interface Cart {
  items: { qty: number; state: 'new' | 'sold' }[];
}
interface Env {
  rate: number;
}
declare const cart: Cart;
const path = 'items[*].qty';
const qtys = optic<Cart>().at(path);
const validation = E.getApplicativeValidation(A.getSemigroup<string>());

it('infers the callback and the effect in pipe', () => {
  const option = pipe(
    cart,
    modifyF(O.Applicative)(path, (n) => (n > 0 ? O.some(n) : O.none)),
  );
  expectTypeOf(option).toEqualTypeOf<O.Option<Cart>>();
  const either = pipe(
    cart,
    modifyF(E.Applicative)(path, (n) => (n > 0 ? E.right(n) : E.left(new Error()))),
  );
  expectTypeOf(either).toEqualTypeOf<E.Either<Error, Cart>>();
  const all = pipe(
    cart,
    modifyF(validation)('items[*]', (item, at) =>
      item.qty ? E.right(item) : E.left([at.toFixed()]),
    ),
  );
  expectTypeOf(all).toEqualTypeOf<E.Either<string[], Cart>>();
  const task = pipe(
    cart,
    modifyF(T.ApplicativePar)('items[*].state', () => T.of('sold')),
  );
  expectTypeOf(task).toEqualTypeOf<T.Task<Cart>>();
  const taskEither = pipe(
    cart,
    modifyF(TE.ApplicativeSeq)(qtys, (n) => TE.tryCatch(async () => n + 1, String)),
  );
  expectTypeOf(taskEither).toEqualTypeOf<TE.TaskEither<string, Cart>>();
  const reader = pipe(
    cart,
    modifyF(RTE.ApplicativePar)(path, (n) => RTE.asks<Env, number, Error>((env) => env.rate * n)),
  );
  expectTypeOf(reader).toEqualTypeOf<RTE.ReaderTaskEither<Env, Error, Cart>>();
  const state = pipe(
    cart,
    modifyF(State.Applicative)(path, (n) => State.gets((s: string) => s.length + n)),
  );
  expectTypeOf(state).toEqualTypeOf<State.State<string, Cart>>();
  const four = pipe(
    cart,
    modifyF(SRTE.Applicative)(path, (n) => SRTE.of<string, Env, Error, number>(n)),
  );
  expectTypeOf(four).toEqualTypeOf<SRTE.StateReaderTaskEither<string, Env, Error, Cart>>();
  const fixed = pipe(
    cart,
    modifyF(RTE.getApplicativeReaderTaskValidation(T.ApplyPar, A.getSemigroup<string>()))(
      path,
      (n) => RTE.asks((env: Env) => env.rate * n),
    ),
  );
  expectTypeOf(fixed).toEqualTypeOf<RTE.ReaderTaskEither<Env, string[], Cart>>();
});

it('chains, and takes point-free callbacks', () => {
  const chained = pipe(
    E.right<string, Cart>(cart),
    E.flatMap(modifyF(E.Applicative)(path, (n) => (n ? E.right(n) : E.left(404)))),
  );
  expectTypeOf(chained).toEqualTypeOf<E.Either<string | number, Cart>>();
  const same = pipe(cart, modifyF(O.Applicative)(path, O.some));
  expectTypeOf(same).toEqualTypeOf<O.Option<Cart>>();
  const positive = pipe(
    cart,
    modifyF(O.Applicative)(
      path,
      O.fromPredicate((n) => n > 0),
    ),
  );
  expectTypeOf(positive).toEqualTypeOf<O.Option<Cart>>();
});

it('works with no source type', () => {
  const check = modifyF(E.Applicative)(path, (n: number) => (n ? E.right(n) : E.left('zero')));
  expectTypeOf(check(cart)).toEqualTypeOf<E.Either<string, Cart>>();
  expectTypeOf(pipe(cart, check)).toEqualTypeOf<E.Either<string, Cart>>();
  expectTypeOf(modifyF(O.Applicative)(qtys, (n) => O.some(n + 1))(cart)).toEqualTypeOf<
    O.Option<Cart>
  >();
  expectTypeOf(modifyF(O.Applicative)(path, O.some)(cart)).toEqualTypeOf<O.Option<Cart>>();
  expectTypeOf(modifyF(O.Applicative)(path, () => O.none)(cart)).toEqualTypeOf<O.Option<Cart>>();
  expectTypeOf(
    modifyF(O.Applicative)('items[*].state', () => O.some('sold' as const))(cart),
  ).toEqualTypeOf<O.Option<Cart>>();
  // @ts-expect-error
  check({ items: [{ qty: 'one' }] });
  // @ts-expect-error
  check({ rows: [] });
  const stringly = modifyF(E.Applicative)(path, (n: number) => (n ? E.right(`${n}`) : E.left(0)));
  // @ts-expect-error
  stringly(cart);
});

it("takes fp-ts's generic callbacks, and a typed key, with no source type", () => {
  const positive = modifyF(O.Applicative)(
    path,
    O.fromPredicate((n: number) => n > 0),
  );
  expectTypeOf(positive(cart)).toEqualTypeOf<O.Option<Cart>>();
  const checked = modifyF(validation)(
    path,
    E.fromPredicate(
      (n: number) => n > 0,
      () => ['zero'],
    ),
  );
  expectTypeOf(checked(cart)).toEqualTypeOf<E.Either<string[], Cart>>();
  const indexed = modifyF(O.Applicative)('[*]', (n: number, at: number) => O.some(n * at));
  expectTypeOf(indexed([1])).toEqualTypeOf<O.Option<number[]>>();
  const bare = modifyF(O.Applicative)(path, (n) => O.some(n));
  expectTypeOf(bare(cart)).toEqualTypeOf<O.Option<Cart>>();
  // @ts-expect-error
  positive({ items: [{ qty: 'one' }] });
  // @ts-expect-error
  indexed({ a: 1 });
});

it('keeps a literal that is written through an optic', () => {
  const states = optic<Cart>().at('items[*].state');
  const sell = modifyF(T.ApplicativeSeq)(states, () => T.of('sold'));
  expectTypeOf(sell(cart)).toEqualTypeOf<T.Task<Cart>>();
  // @ts-expect-error
  modifyF(T.ApplicativeSeq)(qtys, () => T.of('sold'));
});

it('works in code that is generic in the Applicative', () => {
  const any = <F>(F: Applicative<F>): HKT<F, Cart> =>
    pipe(
      cart,
      modifyF(F)(path, (n) => F.of(n)),
    );
  const one = <F extends URIS>(F: Applicative1<F>): Kind<F, Cart> =>
    modifyF(F)(qtys, (n) => F.of(n))(cart);
  const two = <F extends URIS2, L>(
    F: Applicative2<F>,
    fn: (n: number) => Kind2<F, L, number>,
  ): Kind2<F, L, Cart> => modifyF(F)(qtys, fn)(cart);
  expectTypeOf(any).toBeFunction();
  expectTypeOf(one(O.Applicative)).toEqualTypeOf<O.Option<Cart>>();
  expectTypeOf(two<E.URI, Error>(E.Applicative, E.right)).toEqualTypeOf<E.Either<Error, Cart>>();
});

it('refuses a typo, another effect, another value and a getter', () => {
  // @ts-expect-error
  pipe(cart, modifyF(O.Applicative)('items[*].qyt', O.some));
  pipe(
    cart,
    // @ts-expect-error
    modifyF(O.Applicative)(path, (n) => E.right(n)),
  );
  pipe(
    cart,
    // @ts-expect-error
    modifyF(O.Applicative)(path, (n) => O.some(`${n}`)),
  );
  pipe(
    cart,
    // @ts-expect-error
    modifyF(validation)(path, (n) => E.left(n)),
  );
  // @ts-expect-error
  modifyF(O.Applicative)(qtys.compose(getter((n) => n)), O.some);
});
