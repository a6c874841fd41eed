import { Chunk, HashMap } from 'effect3';
import fc from 'fast-check';
import { Range } from 'immutable';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../../vitest.runs';
import { allOf, keysWhere, optic } from '../../src';
import { redact } from '../../src/tree';
import { codeOf, frozen } from '../expectations';
import { nested } from './documents';

const R = '[redacted]';

describe('paths', () => {
  const data = frozen({
    user: { Name: 'Ada', card: { number: '4111', cvc: 7 } },
    rows: [
      { Role: 'admin', accessToken: 'a' },
      { Role: 'guest', ACCESS_TOKEN: 'b' },
    ],
  });
  const matches = (target) => {
    const found = [];
    redact(data, [target], { with: (value) => found.push(value) });
    return found;
  };

  test.each([
    ['user.card.number', ['4111']],
    [['USER', 'name'], ['Ada']],
    ['**.*token', ['a', 'b']],
    ['rows[role=admin].*', ['admin', 'a']],
    ['rows[role=ADMIN].*', []],
    ['rows[-1].role', ['guest']],
    ['rows[:1].role', ['admin']],
    ['user?.card.cvc', [7]],
    ['rows[0]!.role', ['admin']],
    ['rows[9]!.role', []],
    [optic().at('**').compose(allOf('name', 'CVC')), ['Ada', 7]],
    [optic().at('user.card').compose(keysWhere(/^n/)), ['4111']],
  ])('%s', (target, found) => expect(matches(target)).toEqual(found));

  test('create nothing', () => {
    const absent = ['nope', 'user.nope.deep', 'rows[5]', 'rows[+]', 'rows.length', '**.card.pin'];
    expect(redact(data, absent)).toStrictEqual(data);
    expect(redact({ a: undefined, A: null }, ['a'])).toStrictEqual({ a: R, A: R });
  });

  test('may match the root, and must be a list of well-formed targets', () => {
    expect(redact(data, [''])).toBe(R);
    expect(codeOf(() => redact(data, 'user'))).toBe('syntax');
    expect(codeOf(() => redact([1], 'user'))).toBe('syntax');
    expect(codeOf(() => redact(['a..b']))).toBe('syntax');
  });

  test('come first where the data is left out', () => {
    expect(redact(['a'])({ a: 1 })).toEqual({ a: R });
    expect(redact(['[0]'], { with: 0 })(['a'])).toEqual([0]);
    expect(redact(['a'], ['[0]'])).toEqual([R]);
  });

  test('find a name in a list of pairs, and not in a list of names', () => {
    const init = {
      headers: [
        ['Cookie', 'a'],
        ['age', '1'],
      ],
      fields: ['cookie', 'age'],
    };
    expect(redact(init, ['**.cookie'])).toEqual({
      ...init,
      headers: [
        ['Cookie', R],
        ['age', '1'],
      ],
    });
    expect(redact([['auth', { pin: 1 }]], ['**.au*.pin'])).toEqual([['auth', { pin: R }]]);
  });

  test('reach only their own place of an object that stands in two', () => {
    const shared = { pin: 1 };
    expect(redact({ a: shared, b: shared }, ['a.pin'])).toEqual({ a: { pin: R }, b: { pin: 1 } });
  });
});

describe('a path that names what the snapshot does not show', () => {
  class Card {
    owner = 'Ada';
    _pin = 1234;
    _auth = { token: 't1', fresh: true };
    get pin() {
      return this._pin;
    }
    get auth() {
      return this._auth;
    }
    get total() {
      throw new Error('no');
    }
  }
  const card = { owner: 'Ada', _pin: 1234, _auth: { token: 't1', fresh: true } };

  test.each(['card.pin', '**.PIN', '**.p*n'])('hides the field behind a getter: %s', (path) => {
    expect(redact({ card: new Card(), other: 1234 }, [path, '**.total'])).toStrictEqual({
      card: { ...card, _pin: R },
      other: 1234,
    });
  });

  test.each(['auth', 'auth.token', '**.auth.*'])('goes on through a getter: %s', (path) => {
    expect(redact(new Card(), [path])).toStrictEqual({ ...card, _auth: { token: R, fresh: true } });
  });

  test('keeps an object whose getter leads back to it', () => {
    const parent = { name: 'root', kids: [] };
    class Kid {
      name = 'kid';
      get parent() {
        return parent;
      }
    }
    parent.kids.push(new Kid());
    expect(redact(parent, ['**.parent'])).toEqual({ name: 'root', kids: [{ name: 'kid' }] });
  });

  test('runs no other getter', () => {
    let reads = 0;
    class Counted {
      n = 1;
      get next() {
        return ++reads;
      }
    }
    expect(redact([new Counted()], ['**.pin', '[0].*', '**.*.x'])).toEqual([{ n: R }]);
    expect(reads).toBe(0);
  });

  test.each(['user.password', '**.password'])('follows a field that toJSON renames: %s', (path) => {
    const user = {
      password: 'p1',
      toJSON() {
        return { id: 7, login: { pw: this.password } };
      },
    };
    const result = redact({ user }, [path], { with: (text) => text.length });
    expect(result).toEqual({ user: { id: 7, login: { pw: 2 } } });
  });

  test.each(['**.password', '[*].password'])('replaces a URL that has a password: %s', (path) => {
    const urls = [new URL('postgres://ada:p%401@db/x'), new URL('https://example.com/')];
    expect(redact(urls, [path])).toEqual([R, 'https://example.com/']);
  });

  test('finds any key of a Map', () => {
    for (const key of [{}, true, 7n, null]) {
      const result = redact(new Map().set(key, 'a').set('b', 'c'), [[key]]);
      expect(Object.values(result).sort()).toEqual([R, 'c']);
    }
    const twins = new Map().set(7, { pin: 1 }).set('7', { pin: 2 });
    expect(redact(twins, ['7.pin'])).toEqual({ 7: [{ pin: R }, { pin: R }] });
  });

  test.each([
    [Chunk.make({ pin: 'p1', id: 'kept' }), 'v[*].pin'],
    [Chunk.make('kept', { pin: 'p1' }), 'v[-1].pin'],
    [HashMap.make(['pin', 'p1'], ['id', 'kept']), 'v.PIN'],
    [HashMap.make(['pin', 'p1'], [7, 'kept']), '**.pin'],
  ])('finds an item of collection %#', (v, path) => {
    const text = JSON.stringify(redact({ v }, [path]));
    expect(text).toContain('kept');
    expect(text).not.toContain('p1');
  });
});

describe('with', () => {
  test('is a value or a function, whose result is a snapshot too', () => {
    expect(redact({ a: 1 }, ['a'], { with: null })).toEqual({ a: null });
    expect(redact({ a: 1 }, ['a'], { with: BigInt })).toEqual({ a: '1' });
  });

  test('falls back where the function throws', () => {
    const lastTwo = (text) => text.slice(-2);
    expect(redact(['4111', null], ['[*]'], { with: lastTwo })).toEqual(['11', R]);
  });

  test('never sees the match of another path', () => {
    const maskText = (value) => (typeof value === 'string' ? '*' : value);
    expect(redact({ card: { pin: '12' } }, ['card', '**.pin'], { with: maskText })).toEqual({
      card: { pin: '*' },
    });
  });
});

describe('the snapshot', () => {
  const snapshot = (value) => redact(value, []);
  const form = new FormData();
  form.append('pet', 'a');
  form.append('pet', 'b');

  test.each([
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    [new Date(Number.NaN), null],
    [{ toJSON: () => new Map([['a', 1]]) }, { a: 1 }],
    [new Set([1, [2, 3]]), [1, [2, 3]]],
    [new Headers({ ETag: 'v2' }), { etag: 'v2' }],
    [new Headers(), {}],
    [new URLSearchParams('a=1&b=2&a=3'), { a: ['1', '3'], b: '2' }],
    [form, { pet: ['a', 'b'] }],
    [new Map().set(7, 'a').set({ pin: 1 }, 'b'), { 7: 'a', '[key 1]': 'b' }],
    [
      [1n, Object(2n), Object('a'), Object(false)],
      ['1', '2', 'a', false],
    ],
    [{ method() {} }, { method: undefined }],
    [
      [/a/, new WeakMap(), Promise.resolve()],
      [{}, {}, {}],
    ],
    [Uint8Array.of(7), { 0: 7 }],
  ])('of value %#', (value, expected) => expect(snapshot(value)).toEqual(expected));

  test('of an error has its name, message, stack, cause and fields', () => {
    const cause = new DOMException('late', 'TimeoutError');
    const error = Object.assign(new AggregateError([1], 'all', { cause }), { code: 7 });
    expect(snapshot(error)).toEqual({
      name: 'AggregateError',
      message: 'all',
      stack: error.stack,
      cause: { name: 'TimeoutError', message: 'late', stack: cause.stack },
      errors: [1],
      code: 7,
    });
  });

  test('gives the JSON of the data, and shares nothing with it', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => {
        const result = snapshot({ value });
        expect(JSON.stringify(result)).toBe(JSON.stringify({ value }));
        expect(Object(value) === result.value).toBe(false);
      }),
      { numRuns: runs(1000) },
    );
  });

  test('keeps __proto__ as a key, and symbols', () => {
    const text = '{"__proto__":{"pin":1}}';
    for (const data of [JSON.parse(text), new Map(Object.entries(JSON.parse(text)))]) {
      expect(JSON.stringify(redact(data, ['**.pin']))).toBe(`{"__proto__":{"pin":"${R}"}}`);
      expect(JSON.stringify(redact(data, ['__proto__']))).toBe(`{"__proto__":"${R}"}`);
    }
    const meta = Symbol('meta');
    expect(redact({ [meta]: { pin: 1 } }, ['**.pin'])).toEqual({ [meta]: { pin: R } });
    expect(redact({ [meta]: 1 }, [[meta]])).toEqual({ [meta]: R });
  });

  test('has a note for a link back, even through toJSON', () => {
    const loop = { n: 1, wrapped: { toJSON: () => ({ loop }) } };
    loop.self = [loop];
    expect(snapshot(loop)).toEqual({ n: 1, wrapped: { loop: '[circular]' }, self: ['[circular]'] });
    const itself = {
      n: 1,
      toJSON() {
        return this;
      },
    };
    expect(JSON.stringify(snapshot(itself))).toBe('{"n":1}');
  });

  test('has a note for what cannot be read, and keeps the rest', () => {
    const fail = () => {
      throw new Error('no');
    };
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const data = { json: { toJSON: fail }, proxy, keys: new Proxy({}, { ownKeys: fail }), n: 1 };
    Object.defineProperty(data, 'getter', { get: fail, enumerable: true });
    const note = '[unreadable]';
    expect(snapshot(data)).toEqual({ json: note, proxy: note, keys: note, n: 1, getter: note });
    expect(snapshot(proxy)).toBe(note);
    expect(snapshot([Range(0, Infinity)])).toEqual([note]);
  });

  test('leaves an iterator unread', () => {
    const iterator = [1, 2].values();
    expect(snapshot(iterator)).toEqual({});
    expect([...iterator]).toEqual([1, 2]);
  });

  test('has a note for what is too deep or too large', () => {
    expect(JSON.stringify(redact(nested(100_000, 1), ['**.z']))).toContain('"[too deep]"');
    const endless = {
      __proto__: class Counter {}.prototype,
      *[Symbol.iterator]() {
        for (;;) yield 1;
      },
    };
    for (const list of [endless, new Array(2 ** 32 - 1)]) {
      expect(snapshot(list).at(-1)).toBe('[too large]');
    }
    expect(snapshot([Buffer.alloc(3_000_000), 1])).toEqual(['[too large]', 1]);
  });

  test('shows a small shared object everywhere', () => {
    const owner = { id: 1, name: 'Ada', tags: ['a', 'b'] };
    const rows = Array.from({ length: 50_000 }, () => ({ owner }));
    expect(snapshot(rows).at(-1)).toEqual({ owner });
  });
});
