import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { AxiosError, AxiosHeaders } from 'axios';
import { Chunk, Data, HashMap, Option } from 'effect3';
import fc from 'fast-check';
import * as Immutable from 'immutable';
import { extendObservable, observable } from 'mobx';
import { expect, test } from 'vitest';
import { reactive } from 'vue';
import { runs } from '../../../../vitest.runs';
import { keyIgnoreCase, keysWhere, mutate, optic, PathError, remove, set } from '../../src';
import { omit, redact } from '../../src/tree';

const SECRET = 'hunter2';

class Plain {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

class Tagged extends Plain {
  get [Symbol.toStringTag]() {
    return 'Tagged';
  }
}

class Counted extends Plain {
  #count = 0;
  next() {
    return ++this.#count;
  }
}

class Serialised extends Plain {
  toJSON() {
    return { ...this, version: 1n };
  }
}

class Store {
  constructor(fields) {
    extendObservable(this, fields, {}, { deep: false });
  }
}

class Pairs {
  #entries;
  constructor(fields) {
    this.#entries = Object.entries(fields);
  }
  *[Symbol.iterator]() {
    yield* this.#entries;
  }
  [inspect.custom]() {
    return this.#entries;
  }
}

const selfLinked = (fields) => Object.assign(fields, { self: fields });

/** Each makes a value that holds the given fields. */
const holders = {
  literal: (fields) => fields,
  frozen: (fields) => Object.freeze(fields),
  bare: (fields) => Object.assign(Object.create(null), fields),
  foreign: (fields) => Object.assign(runInNewContext('({})'), fields),
  instance: (fields) => new Plain(fields),
  tagged: (fields) => new Tagged(fields),
  private: (fields) => new Counted(fields),
  toJSON: (fields) => new Serialised(fields),
  error: (fields) => Object.assign(new TypeError('failed'), fields),
  axiosError: (fields) => new AxiosError('failed', 'ERR', fields),
  map: (fields) => new Map(Object.entries(fields)),
  cycle: selfLinked,
  vue: (fields) => reactive(fields),
  mobx: (fields) => observable(fields, {}, { deep: false }),
  mobxMap: (fields) => observable.map(fields, { deep: false }),
  mobxStore: (fields) => new Store(fields),
  immutableMap: (fields) => Immutable.Map(fields),
  record: (fields) => Immutable.Record(fields)(fields),
  hashMap: (fields) => HashMap.fromIterable(Object.entries(fields)),
  struct: (fields) => Data.struct(fields),
  iterable: (fields) => new Pairs(fields),
};

/** These hold only text, so they come innermost. */
const textHolders = {
  headers: (fields) => new Headers(fields),
  axiosHeaders: (fields) => new AxiosHeaders(fields),
  query: (fields) => new URLSearchParams(fields),
  form(fields) {
    const form = new FormData();
    for (const [name, value] of Object.entries(fields)) form.append(name, value);
    return form;
  },
};

/** Each makes a value that holds another. */
const wrappers = {
  ...Object.fromEntries(
    Object.entries(holders).map(([name, hold]) => [name, (inner) => hold({ inner })]),
  ),
  array: (inner) => [1, inner],
  twice: (inner) => [inner, inner],
  set: (inner) => new Set([inner]),
  cause: (inner) => new Error('outer', { cause: inner }),
  aggregate: (inner) => new AggregateError([inner]),
  list: (inner) => Immutable.List([inner]),
  chunk: (inner) => Chunk.make(inner),
  option: (inner) => Option.some(inner),
  getter: (inner) => ({
    get inner() {
      return inner;
    },
  }),
};

const nests = fc.record({
  holder: fc.constantFrom(...Object.keys(holders), ...Object.keys(textHolders)),
  around: fc.array(fc.constantFrom(...Object.keys(wrappers)), { maxLength: 4 }),
});

function build({ holder, around }, key = 'password') {
  const innermost = (holders[holder] ?? textHolders[holder])({ user: 'ada', [key]: SECRET });
  return { data: around.reduce((inner, name) => wrappers[name](inner), innermost) };
}

const shows = (value) =>
  inspect(value, { depth: 40, getters: true, maxArrayLength: null }).includes(SECRET);

const anywhere = (target) => optic().at('**').compose(target);

const inPlace = (writer) => (data) => {
  mutate(data, writer);
  return data;
};

const searches = {
  remove: remove('**.password'),
  set: set('**.pass*', ''),
  filter: remove(`**[@=${SECRET}]`),
  keyIgnoreCase: remove(anywhere(keyIgnoreCase('Password'))),
  keysWhere: set(anywhere(keysWhere(/word$/)), ''),
  omit: omit(['**.token', '**.password']),
  mutate: inPlace(set('**.password', '')),
};

test('a search removes a secret from any nest of values, or throws', () => {
  const outcomes = { removed: 0, refused: 0 };
  fc.assert(
    fc.property(nests, fc.constantFrom(...Object.keys(searches)), (nest, name) => {
      const data = build(nest);
      fc.pre(shows(data));
      let result: unknown;
      try {
        result = searches[name](data);
      } catch (error) {
        expect(error).toBeInstanceOf(PathError);
        expect(['unsupported', 'cycle']).toContain(error.code);
        outcomes.refused++;
        return;
      }
      expect(shows(result)).toBe(false);
      outcomes.removed++;
    }),
    { numRuns: runs(5000) },
  );
  expect(Math.min(outcomes.removed, outcomes.refused)).toBeGreaterThan(50);
});

test('redact always removes it, in any letter case, and changes nothing', () => {
  let replaced = 0;
  const spellings = fc.constantFrom('password', 'Password', 'PASSWORD');
  const paths = fc.constantFrom('**.password', '**.PASS*', `**[@=${SECRET}]`);
  fc.assert(
    fc.property(nests, spellings, paths, fc.boolean(), (nest, key, path, underSymbol) => {
      const { data } = build(nest, key);
      const wasShown = shows(data);
      const result = redact(underSymbol ? { [Symbol('data')]: data } : data, [path]);
      // A `toJSON` may leave the whole holder out, so the note is not in every result.
      if (inspect(result, { depth: 40 }).includes('[redacted]')) replaced++;
      expect(shows(result)).toBe(false);
      expect(JSON.stringify(result)).not.toContain(SECRET);
      expect(shows(data)).toBe(wasShown);
    }),
    { numRuns: runs(5000) },
  );
  expect(replaced).toBeGreaterThan(runs(5000) * 0.9);
});

test('a search refuses to leave the password of a URL, and passes over other URLs', () => {
  const open = { url: new URL('https://example.com/') };
  const locked = { url: new URL(`https://ada:${SECRET}@example.com/`) };
  for (const search of [searches.remove, searches.omit]) {
    expect(search(open)).toBe(open);
    expect(() => search(locked)).toThrow(PathError);
  }
});
