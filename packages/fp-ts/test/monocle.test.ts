import {
  get,
  getAll,
  getter,
  has,
  iso,
  modify,
  optic,
  reverseGet,
  set,
  withDefault,
} from '@pathlens/core';
import fc from 'fast-check';
import * as E from 'fp-ts/Either';
import { pipe } from 'fp-ts/function';
import * as N from 'fp-ts/number';
import * as O from 'fp-ts/Option';
import * as RA from 'fp-ts/ReadonlyArray';
import * as RR from 'fp-ts/ReadonlyRecord';
import * as M from 'monocle-ts';
import * as MI from 'monocle-ts/Iso';
import * as ML from 'monocle-ts/Lens';
import * as MO from 'monocle-ts/Optional';
import * as MP from 'monocle-ts/Prism';
import * as MT from 'monocle-ts/Traversal';
import { describe, expect, it } from 'vitest';
import { fromMonocle, modifyF, some, toMonocle } from '../src';
import { failure } from './failure';

const negate = (n) => -n;
const list = fc.array(fc.integer());
const each = MT.fromTraversable(RA.Traversable)();

/** For each kind: sources, then one optic from pathlens, from a module and from a class. */
const kinds = {
  iso: [fc.integer(), iso(negate, negate), MI.iso(negate, negate), new M.Iso(negate, negate)],
  lens: [
    fc.record({ n: fc.integer() }, { noNullPrototype: true }),
    optic().at('n'),
    pipe(ML.id(), ML.prop('n')),
    M.Lens.fromProp()('n'),
  ],
  prism: [
    fc.option(fc.integer()).map(O.fromNullable),
    some(),
    pipe(MP.id(), MP.some),
    M.Prism.some(),
  ],
  optional: [
    list,
    optic().at('[1]'),
    pipe(MO.id(), MO.index(1)),
    new M.Optional(RA.lookup(1), (n) => (xs) => (xs.length > 1 ? RA.unsafeUpdateAt(1, n, xs) : xs)),
  ],
  traversal: [list, optic().at('[*]'), each, M.fromTraversable(RA.Traversable)()],
};
const asTraversal = {
  iso: MI.asTraversal,
  lens: ML.asTraversal,
  prism: MP.asTraversal,
  optional: MO.asTraversal,
  traversal: (t) => t,
};
const asClass = {
  iso: (m) => new M.Iso(m.get, m.reverseGet).asTraversal(),
  lens: (m) => new M.Lens(m.get, m.set).asTraversal(),
  prism: (m) => new M.Prism(m.getOption, m.reverseGet).asTraversal(),
  optional: (m) => new M.Optional(m.getOption, m.set).asTraversal(),
  traversal: (m) => new M.Traversal(m.modifyF),
};

describe.each(Object.entries(kinds))('%s', (kind, [sources, native, moduleStyle, classStyle]) => {
  const reference = asTraversal[kind](moduleStyle);
  const bump = (n) => n + 1;
  const even = (n) => (n % 2 ? E.left(n) : E.right(n / 2));
  const agree = (read, write, check) =>
    fc.assert(
      fc.property(sources, (source) => {
        expect(read(source)).toEqual(MT.getAll(source)(reference));
        expect(write(source)).toEqual(MT.modify(bump)(reference)(source));
        expect(check(source)).toEqual(reference.modifyF(E.Applicative)(even)(source));
      }),
      { numRuns: 100 },
    );

  it('comes from a module, a class and a round trip', () => {
    for (const given of [moduleStyle, classStyle, toMonocle(native)]) {
      const target = fromMonocle(given);
      agree(
        (source) => getAll(source, target),
        modify(target, bump),
        modifyF(E.Applicative)(target, even),
      );
    }
    expect([moduleStyle, classStyle].map((given) => fromMonocle(given).kind)).toEqual([kind, kind]);
    expect(fromMonocle(toMonocle(native)).kind).toBe(native.kind);
  });

  it('goes to a module and a class, also on a round trip', () => {
    for (const target of [native, fromMonocle(moduleStyle), fromMonocle(classStyle)]) {
      for (const made of [asTraversal, asClass].map((table) => table[kind](toMonocle(target)))) {
        agree(
          (source) => MT.getAll(source)(made),
          MT.modify(bump)(made),
          made.modifyF(E.Applicative)(even),
        );
      }
    }
  });
});

describe('fromMonocle', () => {
  it('keeps reverseGet, and composes with paths', () => {
    expect(reverseGet(fromMonocle(M.Prism.some()), 1)).toEqual(O.some(1));
    expect(reverseGet(fromMonocle(new M.Iso(Number, String)), 1)).toBe('1');
    expect(set([{ n: 1 }], fromMonocle(each).at('n'), 2)).toEqual([{ n: 2 }]);
  });

  it('gives the same source for no change', () => {
    const source = [1, 2];
    expect(modify(source, fromMonocle(each), (n) => n)).toBe(source);
  });

  it('reads in the order of the Traversable, and writes each value in its place', () => {
    const values = fromMonocle(MT.fromTraversable(RR.Traversable)());
    expect(getAll({ b: 1, a: 2 }, values)).toEqual([2, 1]);
    expect(modify({ b: 1, a: 2 }, values, negate)).toEqual({ b: -1, a: -2 });
  });

  it('runs a traversal of 100,000 foci', () => {
    const source = RA.makeBy(100_000, (at) => at + 1);
    expect(getAll(source, fromMonocle(each))).toEqual(source);
    expect(modify(source, fromMonocle(each), negate)).toEqual(source.map(negate));
  });

  it('takes a Getter and a Fold', () => {
    const size = fromMonocle(new M.Getter((text) => text.length));
    const all = fromMonocle(M.fromFoldable(RA.Foldable)());
    expect([size.kind, get('abc', size)]).toEqual(['getter', 3]);
    expect([all.kind, getAll([1, 2], all)]).toEqual(['fold', [1, 2]]);
  });

  it.each([null, 'a.b', {}, optic(), new M.Setter((fn) => fn)])('refuses %j', (given) => {
    expect(failure(() => fromMonocle(given)).message).toContain('fromMonocle takes an Iso');
  });
});

describe('toMonocle', () => {
  it('takes a path and a key array, and composes in both APIs', () => {
    const source = { user: { name: 'Ada' } };
    const renamed = { user: { name: 'Bo' } };
    expect(pipe(toMonocle('user'), ML.prop('name')).set('Bo')(source)).toEqual(renamed);
    expect(
      M.Lens.fromProp()('user')
        .compose(toMonocle(['name']))
        .set('Bo')(source),
    ).toEqual(renamed);
  });

  it('has the members of the weaker kinds, and none of the stronger', () => {
    const members = (target) => Object.keys(toMonocle(target)).sort().join(' ');
    expect(members('')).toBe('foldMap get getOption modifyF reverseGet set');
    expect(members('a?.b')).toBe('foldMap getOption modifyF set');
    expect(members('*')).toBe('foldMap modifyF');
    expect(members(getter(String))).toBe('foldMap get getOption');
    expect(members(optic().compose('*', getter(String)))).toBe('foldMap');
  });

  it("keeps an Optional's law: setting an absent focus changes nothing", () => {
    const source = { xs: [] };
    for (const path of ['xs[3]', 'name', 'a?.b']) {
      expect(toMonocle(path).getOption(source)).toEqual(O.none);
      expect(toMonocle(path).set(1)(source)).toBe(source);
      expect(has(source, fromMonocle(toMonocle(path)))).toBe(false);
    }
    expect(toMonocle(optic().compose('n', withDefault(0))).set(1)({})).toEqual({ n: 1 });
  });

  it('gives a Getter and a Fold', () => {
    const size = getter((text) => text.length);
    const sizes = new M.Fold(toMonocle(optic().compose('*', size)).foldMap);
    expect(new M.Getter(toMonocle(size).get).get('abc')).toBe(3);
    expect(sizes.foldMap(N.MonoidSum)(Number)(['ab', 'c'])).toBe(3);
  });

  it('passes callbacks no key', () => {
    expect(MT.modify(Number.parseInt)(toMonocle('*'))(['7', '7', '7'])).toEqual([7, 7, 7]);
  });
});

it('an optic from monocle-ts finds nothing in null, unless it takes null', () => {
  const name = fromMonocle(M.Lens.fromProp()('name'));
  const rows = [null, undefined, { name: 'a' }];
  expect(getAll(rows, optic().at('[*]').compose(name))).toEqual(['a']);
  expect(modify(rows, optic().at('[*]').compose(name), (text) => `${text}!`)).toEqual([
    null,
    undefined,
    { name: 'a!' },
  ]);
  const orZero = fromMonocle(
    new M.Lens(
      (n) => n ?? 0,
      (n) => () => n,
    ),
  );
  expect(modify(null, orZero, (n) => n + 1)).toBe(1);
});
