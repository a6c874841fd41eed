import { find, getter, optic, when, withDefault } from '@pathlens/core';
import * as E from 'fp-ts/Either';
import * as O from 'fp-ts/Option';
import { describe, expect, it } from 'vitest';
import { getEither, getOption, modifyOption, setOption } from '../src';
import { failure } from './failure';

const shop = { owner: { name: 'Ada' }, items: [{ n: 1 }, { n: 2 }] };

describe('getOption', () => {
  it.each([null, undefined, 0, '', false, Number.NaN])('finds a stored %s', (value) => {
    expect(getOption('a.b')({ a: { b: value } })).toStrictEqual(O.some(value));
    expect(getOption('')(value)).toStrictEqual(O.some(value));
  });

  it.each([{}, { a: null }, { a: 1 }, { a: {} }, null, undefined])('misses in %j', (source) => {
    expect(getOption('a.b')(source)).toStrictEqual(O.none);
  });

  it('takes a path, a key array and an optic', () => {
    for (const target of ['items[1].n', ['items', 1, 'n'], optic().at('items[-1].n')]) {
      expect(getOption(target)(shop)).toStrictEqual(O.some(2));
    }
    expect(getOption(getter((s) => s.items.length))(shop)).toStrictEqual(O.some(2));
  });

  it('gives the first focus of a traversal, and stops there', () => {
    const seen = [];
    const each = optic().compose(
      '[*]',
      when((n) => seen.push(n)),
    );
    expect(getOption(each)([7, 8, 9])).toStrictEqual(O.some(7));
    expect(seen).toEqual([7]);
    expect(getOption('[*]')([undefined, 1])).toStrictEqual(O.some(undefined));
    expect(getOption('[*]')([])).toStrictEqual(O.none);
  });

  it('throws for a bad target as soon as it is passed', () => {
    expect(failure(() => getOption('a..b')).code).toBe('syntax');
    expect(failure(() => getOption(7)).code).toBe('syntax');
  });
});

describe('getEither', () => {
  const leftOf = (either) =>
    failure(() =>
      E.getOrElse((error) => {
        throw error;
      })(either),
    );

  it('puts a present focus on the right', () => {
    expect(getEither('owner.name')(shop)).toStrictEqual(E.right('Ada'));
    expect(getEither(['a'])({ a: undefined })).toStrictEqual(E.right(undefined));
    expect(getEither('items[*].n')(shop)).toStrictEqual(E.right(1));
  });

  it('names the first absent segment', () => {
    const error = leftOf(getEither('owner.home.city')(shop));
    expect(error).toMatchObject({ code: 'missing', path: 'owner.home.city' });
    expect(error.message).toContain("'home' is absent");
  });

  it('reports a traversal or a fold with no match', () => {
    expect(leftOf(getEither('items[n=9]')(shop))).toMatchObject({
      code: 'missing',
      path: 'items[n=9]',
    });
    expect(leftOf(getEither(optic().compose('[*]', getter(String)))([])).code).toBe('missing');
  });

  it('puts every other PathError on the left too', () => {
    const loop = {};
    loop.self = loop;
    expect(leftOf(getEither('a..b')(shop))).toMatchObject({ code: 'syntax', position: 2 });
    expect(leftOf(getEither(undefined)(shop)).code).toBe('syntax');
    expect(leftOf(getEither('**[+]')(loop)).code).toBe('cycle');
    expect(leftOf(getEither('q.a')({ q: new URLSearchParams() })).code).toBe('unsupported');
  });

  it("lets a callback's own error through", () => {
    expect(() => getEither(find((row) => row.id))([null])).toThrow(TypeError);
  });
});

describe('setOption and modifyOption', () => {
  it('write a present focus, sharing the rest', () => {
    const { value } = setOption('items[0].n', 5)(shop);
    expect(value).toEqual({ ...shop, items: [{ n: 5 }, { n: 2 }] });
    expect(value.owner).toBe(shop.owner);
    expect(setOption('a', 1)({ a: undefined })).toStrictEqual(O.some({ a: 1 }));
  });

  it.each(['owner.age', 'items[5]', 'items[+]', 'items[n=9].n', 'owner.name.first', 'x?.y'])(
    'give none for %s and create nothing',
    (path) => {
      expect(setOption(path, 1)(shop)).toStrictEqual(O.none);
      expect(modifyOption(path, () => 1)(shop)).toStrictEqual(O.none);
    },
  );

  it('give some of the same source when nothing changes', () => {
    expect(setOption('owner.name', 'Ada')(shop).value).toBe(shop);
    expect(modifyOption('items[*].n', (n) => n)(shop).value).toBe(shop);
  });

  it('write every focus of a traversal, with its key', () => {
    expect(modifyOption('*', (n, key) => key + n)({ a: 1, b: 2 })).toEqual(
      O.some({ a: 'a1', b: 'b2' }),
    );
  });

  it('count a default as present', () => {
    expect(setOption(optic().compose('n', withDefault(0)), 1)({})).toEqual(O.some({ n: 1 }));
  });

  it('store a function as a value, and remember nothing between calls', () => {
    const write = setOption('a', String);
    expect([write({ a: 1 }), write({})]).toEqual([O.some({ a: String }), O.none]);
  });

  it('refuse a getter, and a callback that is no function', () => {
    expect(failure(() => setOption(getter(String), '')(1)).code).toBe('kind');
    expect(failure(() => modifyOption('a', 1)).message).toContain(
      'modifyOption takes a function, found number',
    );
  });
});
