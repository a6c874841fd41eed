import { pipe } from 'fp-ts/function';
import { expectTypeOf, test } from 'vitest';
import {
  entries,
  type FocusAt,
  type Fold,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  type Kind,
  type Lens,
  modify,
  modifyAsync,
  type Optic,
  type Optional,
  optic,
  type Path,
  reduce,
  remove,
  set,
  type Target,
  type Traversal,
  upsert,
  type ValidPath,
  type ValidWrite,
  type ValueAt,
  type WriteAt,
  when,
} from '../../src';
import { merge, omit, pick } from '../../src/tree';

// Users' own generic functions, in which the data's type and the focus are type parameters.

test('with optics', () => {
  function use<S, A>(
    s: S,
    a: A,
    lens: Lens<S, A>,
    maybe: Optional<S, A>,
    many: Traversal<S, A>,
    fold: Fold<S, A>,
    any: Optic<Kind, S, A>,
  ) {
    const same = (value: A): A => value;
    const reads: (A | undefined)[] = [
      get(s, lens),
      get(s, maybe),
      getOr(s, maybe, a),
      getOrThrow(s, maybe),
      first(s, any),
      ...getAll(s, fold),
      ...getAll(s, any),
      entries(s, any)[0][1],
      pipe(s, get(lens)),
      ...pipe(s, getAll(many)),
    ];
    const writes: S[] = [
      set(s, lens, a),
      set(s, many, a),
      modify(s, many, same),
      modify(s, maybe, (value) => value),
      upsert(s, maybe, (value) => value ?? a),
      remove(s, many),
      set(lens, a)(s),
      modify(many, same)(s),
      modify(s, many.compose(when((value) => value)), same),
    ];
    const later: Promise<S> = modifyAsync(s, many, async (value) => value);
    const count: number = reduce(s, any, 0, (total) => total + 1);
    const list: A[] = reduce(s, many, [] as A[], (all, value) => [...all, value]);
    return [reads, writes, later, count, list, has(s, any), omit(s, [many]), pick(s, [lens])];
  }
  expectTypeOf(use).toBeFunction();
});

test('with paths', () => {
  function typed<S, P extends string>(
    s: S,
    path: ValidPath<S, P>,
    toSet: ValidWrite<S, P>,
    toModify: ValidWrite<S, P, 'modify'>,
    toRemove: ValidWrite<S, P, 'remove'>,
    value: WriteAt<S, P>,
    fn: (value: FocusAt<S, P>) => WriteAt<S, P>,
  ) {
    const found: ValueAt<S, P> = get(s, path);
    const all: FocusAt<S, P>[] = getAll(s, path);
    const writes: S[] = [set(s, toSet, value), modify(s, toModify, fn)];
    return [
      found,
      all,
      writes,
      has(s, path),
      remove(s, toRemove),
      reduce(s, path, 0, (n) => n + 1),
    ];
  }
  function loose(s: unknown, text: string, path: Path, target: Target) {
    return [text, path, target].map((each) => [
      get(s, each),
      set(s, each, 1),
      modify(s, each, (value) => value),
      upsert(s, each, () => 1),
      remove(s, each),
      reduce(s, each, 0, (n) => n + 1),
      merge(s, s),
    ]);
  }
  function named<T extends { name: string }>(item: T): T {
    return modify(item, optic<{ name: string }>().at('name'), (name) => name.trim());
  }
  expectTypeOf([typed, loose, named]).toBeArray();
});

test('with an optic whose kind is a type parameter', () => {
  function anyKind<K extends Kind, S, A>(s: S, target: Optic<K, S, A>): A[] {
    return getAll(s, target);
  }
  function writable<K extends 'lens' | 'optional', S, A>(s: S, target: Optic<K, S, A>, a: A): S[] {
    const later: (s: S) => S = set(target, a);
    return [set(s, target, a), later(s)];
  }
  function readOnly<K extends 'lens' | 'getter', S, A>(s: S, target: Optic<K, S, A>, a: A) {
    // @ts-expect-error: a getter cannot write
    set(s, target, a);
  }
  expectTypeOf([anyKind, writable, readOnly]).toBeArray();
});

test('with an optic whose whole type is a type parameter', () => {
  type Size = { w: number; h: number };
  function whole<O extends Lens<Size, number>>(size: Size, side: O): Size[] {
    const later: (size: Size) => Size = set(side, 1);
    // @ts-expect-error: not a number
    set(size, side, 'wide');
    return [set(size, side, 1), later(size)];
  }
  function fromTable<K extends keyof Size>(
    size: Size,
    sides: Record<keyof Size, Lens<Size, number>>,
    key: K,
  ): Size {
    return set(size, sides[key], 1);
  }
  expectTypeOf([whole, fromTable]).toBeArray();
});

test("with the data's type given, and a path that is not checked", () => {
  const data = { xs: [1] };
  const path = JSON.parse('"xs"');
  get<typeof data>(data, path);
  expectTypeOf(has<typeof data>(data, path)).toBeBoolean();
  expectTypeOf(reduce<typeof data, number>(data, path, 0, (n) => n + 1)).toBeNumber();
});
