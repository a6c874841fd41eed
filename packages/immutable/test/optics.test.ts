import {
  absent,
  allOf,
  compose,
  eachKey,
  find,
  findOrAppend,
  firstOf,
  getter,
  iso,
  keyIgnoreCase,
  keysWhere,
  lazy,
  lens,
  optic,
  optional,
  partsOf,
  prism,
  select,
  struct,
  traversal,
  when,
  withDefault,
} from '@pathlens/core';
import { fromJS, Map as IMap, Set as ISet, List, OrderedMap, OrderedSet, Stack } from 'immutable';
import { describe, expect, test } from 'vitest';
import { get, getAll, modify, modifyAsync, remove, set, upsert } from '../src';
import { codeOf, expectAlike } from './expectations';

const at = (path) => optic().at(path);
const next = (n) => n + 1;

test('one optic runs on plain data and on Immutable', () => {
  const names = at('users[*]')
    .compose(when((user) => get(user, 'on')))
    .at('name');
  const data = {
    users: [
      { name: 'a', on: true },
      { name: 'b', on: false },
    ],
  };
  expect(getAll(fromJS(data), names)).toEqual(['a']);
  expectAlike(set(fromJS(data), names, 'x'), fromJS(set(data, names, 'x')));
});

test('your own lens, iso, prism, optional, getter and traversal receive the collection', () => {
  const state = IMap({ xs: List([1, 2]) });
  const xs = (inner) => compose(at('xs'), inner);
  const expectXs = (result, ...ns) => expectAlike(result, IMap({ xs: List(ns) }));
  const putLast = (list, n) => list.set(-1, n);
  expectXs(modify(state, xs(lens((list) => list.last(), putLast)), next), 1, 3);
  expectXs(modify(state, xs(optional((list) => list.last(absent), putLast)), next), 1, 3);
  expectXs(
    set(
      state,
      xs(
        iso(
          (list) => list.reverse(),
          (list) => list.reverse(),
        ),
      ).at('[0]'),
      9,
    ),
    1,
    9,
  );
  expectXs(
    set(state, xs(prism((value) => (List.isList(value) ? value : absent), List)).at('[+]'), 3),
    1,
    2,
    3,
  );
  expectXs(
    modify(
      state,
      xs(
        traversal(
          (list) => list.toArray(),
          (list, fn) => list.map((n) => fn(n)),
        ),
      ),
      next,
    ),
    2,
    3,
  );
  expect(get(state, xs(getter((list) => list.size)))).toBe(2);
});

test('select', () => {
  expectAlike(
    set(
      fromJS({ a: [{}] }),
      select((state) => state.a[0].b),
      1,
    ),
    fromJS({ a: [{ b: 1 }] }),
  );
});

describe.each([
  ['List', List],
  ['Stack', Stack],
  ['OrderedSet', OrderedSet],
])('on a %s', (_, Of) => {
  const source = Of([5, 1, 9]);

  test('find and findOrAppend', () => {
    expectAlike(
      set(
        source,
        find((n) => n < 5),
        2,
      ),
      Of([5, 2, 9]),
    );
    expectAlike(
      remove(
        source,
        find((n) => n < 5),
      ),
      Of([5, 9]),
    );
    expectAlike(
      set(
        source,
        findOrAppend((n) => n === 7),
        7,
      ),
      Of([5, 1, 9, 7]),
    );
    expect(
      set(
        source,
        find((n) => n === 7),
        7,
      ),
    ).toBe(source);
  });

  test('partsOf sorts in place', () => {
    expectAlike(
      modify(source, partsOf('[*]'), (ns) => ns.sort()),
      Of([1, 5, 9]),
    );
    expect(codeOf(() => set(source, partsOf('[*]'), [1]))).toBe('out-of-range');
  });

  test('allOf resolves its targets up front', () => {
    expectAlike(
      remove(
        source,
        allOf(
          find((n) => n === 1),
          find((n) => n === 5),
        ),
      ),
      Of([9]),
    );
    const addOrDrop = upsert(
      source,
      allOf(
        '[+]',
        find((n) => n === 5),
      ),
      (n) => (n ? absent : 7),
    );
    expectAlike(addOrDrop, Of([1, 9, 7]));
  });

  test('it has no keys for eachKey', () => {
    expect(getAll(source, eachKey())).toEqual([]);
  });
});

test('keysWhere and keyIgnoreCase', () => {
  const map = OrderedMap({ _id: 1, ETag: 2, _rev: 3 });
  expectAlike(remove(map, keysWhere(/^_/)), OrderedMap({ ETag: 2 }));
  expect(
    getAll(
      List([5, 6, 7]),
      keysWhere((index) => index !== 1),
    ),
  ).toEqual([5, 7]);
  expectAlike(set(map, keyIgnoreCase('etag'), 9), map.set('ETag', 9));
  expectAlike(set(map, keyIgnoreCase('new'), 9), map.set('new', 9));
});

test.each([3, 100])('eachKey renames the %i keys of an OrderedMap in place', (size) => {
  const map = OrderedMap(Array.from({ length: size }, (_, n) => [size - n, n]));
  const some = (key) => (key % 2 ? -key : key);
  expectAlike(modify(map, eachKey(), some), map.mapKeys(some));
  expectAlike(modify(map, eachKey(), next), map.mapKeys(next));
  expect(modify(IMap(map.toSeq()), eachKey(), next).equals(IMap(map.mapKeys(next).toSeq()))).toBe(
    true,
  );
  expectAlike(
    remove(
      map,
      compose(
        eachKey(),
        when((key) => key > 1),
      ),
    ),
    OrderedMap([[1, size - 1]]),
  );
  expect(modify(map, eachKey(), (key) => key)).toBe(map);
  expect(codeOf(() => modify(map, eachKey(), () => 1))).toBe('unsupported');
});

test('withDefault and firstOf', () => {
  expectAlike(
    modify(IMap(), at('hits.home').compose(withDefault(0)), next),
    fromJS({ hits: { home: 1 } }),
  );
  expectAlike(
    set(IMap(), at('tags').compose(withDefault(ISet())).at('[+]'), 1),
    IMap({ tags: ISet([1]) }),
  );
  expectAlike(set(IMap({ en: 1 }), firstOf('fr', 'en'), 2), IMap({ en: 2 }));
  expectAlike(set(IMap(), firstOf('fr.x', 'en.x'), 2), fromJS({ fr: { x: 2 } }));
});

test('struct is a plain object whose parts are written back as Immutable', () => {
  const ends = struct({ a: 'from.x', b: 'to[0]' });
  expect(get(fromJS({ from: { x: 1 }, to: [2] }), ends)).toEqual({ a: 1, b: 2 });
  expectAlike(
    set(IMap(), at('box').compose(ends), { a: 1, b: 2 }),
    fromJS({ box: { from: { x: 1 }, to: [2] } }),
  );
});

test('lazy', () => {
  const ids = optic().compose(allOf('id', at('kids[*]').compose(lazy(() => ids))));
  const tree = (n) => fromJS({ id: n, kids: [{ id: n + 1, kids: [] }] });
  expect(getAll(tree(1), ids)).toEqual([1, 2]);
  expectAlike(modify(tree(1), ids, next), tree(2));
});

describe('keys that are equal by value', () => {
  const key = (n = 1) => List([n]);
  const mapOf = (a, b) =>
    OrderedMap([
      [key(), IMap({ a, b })],
      [key(2), IMap()],
    ]);
  const map = mapOf(1, 1);

  test('are one place', async () => {
    const both = allOf([key(), 'a'], [key(), 'b']);
    expectAlike(set(map, both, 9), mapOf(9, 9));
    expectAlike(await modifyAsync(map, both, async (n) => n + 1), mapOf(2, 2));
    expectAlike(
      set(map, struct({ a: [key(), 'a'], b: [key(), 'b'] }), { a: 2, b: 3 }),
      mapOf(2, 3),
    );
    expect(getAll(map, allOf([key()], '*'))).toHaveLength(2);
    expect(getAll(ISet([key()]), allOf([key()], '*'))).toHaveLength(1);
  });

  test('are one place where a write creates them', () => {
    const result = set(IMap(), allOf([key(), 'a'], [key(), 'b']), 9);
    expectAlike(result, IMap([[key(), IMap({ a: 9, b: 9 })]]));
  });

  test('collide in eachKey, but not with themselves', () => {
    expect(codeOf(() => modify(map, eachKey(), () => key(3)))).toBe('unsupported');
    expectAlike(
      modify(map, eachKey(), (old) => key(old.first())),
      map,
    );
    const swap = (old) => key(3 - old.first());
    expectAlike(modify(map, eachKey(), swap), map.mapKeys(swap));
  });

  test('name a member of a set', () => {
    expectAlike(set(OrderedSet([key(), key(2)]), [key(), 0], 7), OrderedSet([key(7), key(2)]));
    expectAlike(set(OrderedSet([key(), key(2)]), '[*][0]', 7), OrderedSet([key(7)]));
  });
});
