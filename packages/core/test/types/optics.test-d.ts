import { expectTypeOf, test } from 'vitest';
import {
  absent,
  allOf,
  type Creatable,
  compose,
  eachKey,
  type FieldTraversal,
  type Fold,
  find,
  findOrAppend,
  firstOf,
  type Getter,
  get,
  getAll,
  getter,
  type Iso,
  iso,
  keyIgnoreCase,
  keysWhere,
  type Lens,
  lazy,
  lens,
  modify,
  modifyAsync,
  type Optional,
  type OptionalField,
  type OptionalGetter,
  optic,
  optional,
  type Prism,
  partsOf,
  prism,
  remove,
  reverseGet,
  select,
  set,
  struct,
  type Target,
  type Traversal,
  traversal,
  upsert,
  when,
  withDefault,
} from '../../src';
import { type Circle, type State, state, type Tree, type User } from './state';

type N = number;
declare const I: Iso<N, N>;
declare const L: Lens<N, N>;
declare const P: Prism<N, N>;
declare const O: Optional<N, N>;
declare const T: Traversal<N, N>;
declare const G: Getter<N, N>;
declare const F: Fold<N, N>;
type I = typeof I;
type L = typeof L;
type P = typeof P;
type O = typeof O;
type T = typeof T;
type G = typeof G;
type F = typeof F;
type OF = OptionalField<N, N>;
type FT = FieldTraversal<N, N>;
type OG = OptionalGetter<N, N>;
const root = optic<State>();

test('composition gives the weaker kind', () => {
  expectTypeOf([
    I.compose(I),
    I.compose(L),
    I.compose(P),
    I.compose(O),
    I.compose(T),
    I.compose(G),
    I.compose(F),
  ] as const).toEqualTypeOf<readonly [I, L, P, O, T, G, F]>();
  expectTypeOf([
    L.compose(I),
    L.compose(L),
    L.compose(P),
    L.compose(O),
    L.compose(T),
    L.compose(G),
    L.compose(F),
  ] as const).toEqualTypeOf<readonly [L, L, OF, O, T, G, F]>();
  expectTypeOf([
    P.compose(I),
    P.compose(L),
    P.compose(P),
    P.compose(O),
    P.compose(T),
    P.compose(G),
    P.compose(F),
  ] as const).toEqualTypeOf<readonly [P, OF, P, O, T, OG, F]>();
  expectTypeOf([
    O.compose(I),
    O.compose(L),
    O.compose(P),
    O.compose(O),
    O.compose(T),
    O.compose(G),
    O.compose(F),
  ] as const).toEqualTypeOf<readonly [O, OF, O, O, T, OG, F]>();
  expectTypeOf([
    T.compose(I),
    T.compose(L),
    T.compose(P),
    T.compose(O),
    T.compose(T),
    T.compose(G),
    T.compose(F),
  ] as const).toEqualTypeOf<readonly [T, FT, T, T, T, F, F]>();
  expectTypeOf([
    G.compose(I),
    G.compose(L),
    G.compose(P),
    G.compose(O),
    G.compose(T),
    G.compose(G),
    G.compose(F),
  ] as const).toEqualTypeOf<readonly [G, G, OG, OG, F, G, F]>();
  expectTypeOf([
    F.compose(I),
    F.compose(L),
    F.compose(P),
    F.compose(O),
    F.compose(T),
    F.compose(G),
    F.compose(F),
  ] as const).toEqualTypeOf<readonly [F, F, F, F, F, F, F]>();
  expectTypeOf(compose(I, L, I, P)).toEqualTypeOf<OF>();
  expectTypeOf(compose(I, I, I, I, I, I, I, I, L, G)).toEqualTypeOf<G>();
  expectTypeOf(L.compose(I, I, I, I, I, T)).toEqualTypeOf<T>();
  // @ts-expect-error: a State is no number
  compose(L, root);
  // @ts-expect-error: a State is no number, however long the chain
  compose(I, I, I, I, I, root);
});

test('a stronger kind stands in for a weaker one', () => {
  expectTypeOf(L).toExtend<O>();
  expectTypeOf(L).toExtend<G>();
  expectTypeOf(P).toExtend<T>();
  expectTypeOf(T).toExtend<F>();
  expectTypeOf(O).not.toExtend<L>();
  expectTypeOf(G).not.toExtend<T>();
});

test('.at gives an Optional only where the focus can be absent', () => {
  expectTypeOf(root).toEqualTypeOf<Iso<State, State>>();
  expectTypeOf(root.at('user').at(['address', 'city'])).toEqualTypeOf<Lens<State, string>>();
  expectTypeOf(root.at('pair[0]')).toEqualTypeOf<Lens<State, string>>();
  expectTypeOf(root.at('users[0]?.id')).toEqualTypeOf<OptionalField<State, N>>();
  expectTypeOf(root.at('byId.a?.id')).toEqualTypeOf<OptionalField<State, N>>();
  expectTypeOf(root.at('maybe.deep.n')).toEqualTypeOf<OptionalField<State, N>>();
  expectTypeOf(root.at('shape.radius[?]')).toEqualTypeOf<OptionalField<State, N>>();
  expectTypeOf(root.at('users[+]')).toEqualTypeOf<Creatable<State, User>>();
  expectTypeOf(root.at('users[*].id')).toEqualTypeOf<FieldTraversal<State, N>>();
  // @ts-expect-error: typo
  root.at('user').at('nmae');
});

test('what a kind refuses', () => {
  expectTypeOf(get(1, G)).toEqualTypeOf<N>();
  expectTypeOf(get(1, P)).toEqualTypeOf<N | undefined>();
  expectTypeOf(reverseGet(P, 1)).toEqualTypeOf<N>();
  // @ts-expect-error: many foci
  get(1, T);
  // @ts-expect-error: many foci
  get(1, F);
  // @ts-expect-error: read-only
  set(1, G, 2);
  // @ts-expect-error: read-only
  modify(1, F, (n) => n);
  // @ts-expect-error: read-only
  upsert(1, G, () => 1);
  // @ts-expect-error: read-only
  remove(1, F);
  // @ts-expect-error: read-only
  modifyAsync(1, G, async () => 1);
  // @ts-expect-error: a lens cannot build
  reverseGet(L, 1);
  // @ts-expect-error: wrong source
  get('one', L);
  // @ts-expect-error: wrong value
  set(1, L, 'two');
});

test('callbacks are inferred, and type guards narrow', () => {
  const active = root
    .at('users[*]')
    .compose(when((user) => user.active))
    .at('name');
  expectTypeOf(getAll(state, active)).toEqualTypeOf<string[]>();
  expectTypeOf(
    get(
      state.shape,
      when((s): s is Circle => s.kind === 'circle'),
    ),
  ).toEqualTypeOf<Circle | undefined>();
  expectTypeOf(
    get(
      state.shapes,
      find((s): s is Circle => s.kind === 'circle'),
    ),
  ).toEqualTypeOf<Circle | undefined>();
  expectTypeOf(
    set(
      state.users,
      findOrAppend((user) => user.id === 1),
      state.user,
    ),
  ).toEqualTypeOf<User[]>();
  expectTypeOf(
    getAll(
      state.byId,
      keysWhere((key) => key.startsWith('a')),
    ),
  ).toEqualTypeOf<User[]>();
  expectTypeOf(getAll(state.lookup, keysWhere(/a/))).toEqualTypeOf<User[]>();
  expectTypeOf(
    get(
      state,
      compose(
        select((s) => s.users),
        find((user) => user.active),
        select((user) => user.address.zip),
      ),
    ),
  ).toEqualTypeOf<N | null | undefined>();
  expectTypeOf(
    root.compose(
      select((s) => s.user),
      getter((user) => user.name),
    ),
  ).toEqualTypeOf<Getter<State, string>>();
});

test("the user's own optics", () => {
  const id = optic<User>().compose(
    lens(
      (user) => user.id,
      (user, value) => ({ ...user, id: value }),
    ),
  );
  expectTypeOf(id).toEqualTypeOf<Lens<User, N>>();
  expectTypeOf(
    I.compose(
      iso(
        (n) => `${n}`,
        (s) => s.length,
      ),
    ),
  ).toEqualTypeOf<Iso<N, string>>();
  expectTypeOf(
    I.compose(
      prism(
        (n) => (n > 0 ? `${n}` : absent),
        (s) => s.length,
      ),
    ),
  ).toEqualTypeOf<Prism<N, string>>();
  expectTypeOf(
    I.compose(
      optional(
        (n) => (n > 0 ? [n] : absent),
        (_, xs) => xs[0],
      ),
    ),
  ).toEqualTypeOf<Optional<N, N[]>>();
  expectTypeOf(
    I.compose(
      traversal(
        (n) => [n],
        (n, fn) => fn(n),
      ),
    ),
  ).toEqualTypeOf<T>();
});

test('combinators with no callback take their source from where they stand', () => {
  expectTypeOf(getAll(state.ranks, eachKey())).toEqualTypeOf<N[]>();
  expectTypeOf(modify(state.byId, eachKey(), (key) => key.trim())).toEqualTypeOf<
    Record<string, User>
  >();
  expectTypeOf(get(state.user, keyIgnoreCase('NAME'))).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(state.user.nick, withDefault('anon'))).toEqualTypeOf<string>();
  expectTypeOf(root.at('user.nick').compose(withDefault('anon'))).toEqualTypeOf<
    Optional<State, string>
  >();
  expectTypeOf(root.at('users').compose(withDefault([]))).toEqualTypeOf<Lens<State, User[]>>();
  expectTypeOf(get(state, firstOf('users[0].id', 'user.name'))).toEqualTypeOf<
    N | string | undefined
  >();
  expectTypeOf(
    root.compose(allOf('users[*].id', ['user', 'id'], root.at('tree.value'))),
  ).toEqualTypeOf<FieldTraversal<State, N>>();
  expectTypeOf(get(state, struct({ id: 'user.id', top: root.at('users[0]') }))).toEqualTypeOf<{
    id: N;
    top: User | undefined;
  }>();
  expectTypeOf(root.compose(partsOf('users[*].id'))).toEqualTypeOf<Lens<State, N[]>>();
  expectTypeOf(partsOf(F)).toEqualTypeOf<Getter<N, N[]>>();
  const tree = optic<Tree>();
  const values: Traversal<Tree, N> = tree.compose(
    allOf('value', tree.at('kids[*]').compose(lazy(() => values))),
  );
  expectTypeOf(getAll(state.tree, values)).toEqualTypeOf<N[]>();
  expectTypeOf(getAll(state, allOf(...([] as Target[])))).toEqualTypeOf<unknown[]>();
  // @ts-expect-error: wrong default
  root.at('user.nick').compose(withDefault(1));
  // @ts-expect-error: typo
  getAll(state, allOf('user.id', 'user.nmae'));
  // @ts-expect-error: typo
  get(state, struct({ id: 'user.idd' }));
  // @ts-expect-error: no one focus
  get(state, struct({ ids: 'users[*].id' }));
  // @ts-expect-error: read-only
  set(1, struct({ n: G }), { n: 1 });
});
