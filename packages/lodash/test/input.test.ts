import { shallowCopy } from '@pathlens/core';
import { AxiosError, AxiosHeaders } from 'axios';
import fc from 'fast-check';
import lodash from 'lodash';
import lodashFp from 'lodash/fp';
import { describe, expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import _ from '../src';
import fp from '../src/fp';
import { describe as dump } from './differential/describe';

// What returns new data gives lodash's result, and leaves alone the input that lodash would change.

class Box {}
const HOLDERS = {
  literal: () => ({}),
  array: () => [],
  instance: () => new Box(),
  error: () => new TypeError('m'),
  function: () => Object.defineProperty(() => 1, 'name', { value: 'f' }),
  map: () => new Map([[1, 2]]),
};
const key = fc.constantFrom('0', '1', 'a');
const { recipe } = fc.letrec((tie) => ({
  recipe: fc.oneof(
    { maxDepth: 3 },
    fc.nat(9),
    fc.tuple(
      fc.constantFrom(...Object.keys(HOLDERS)),
      fc.dictionary(key, tie('recipe'), { minKeys: 2 }),
    ),
  ),
}));
const build = (part) =>
  typeof part === 'number'
    ? part
    : Object.assign(HOLDERS[part[0]](), lodash.mapValues(part[1], build));

/** All that a value holds, without the attributes of its properties. */
const contents = (value) =>
  lodash.isObject(value)
    ? [value.constructor.name, value.message, value.size, lodash.mapValues({ ...value }, contents)]
    : value;

test.each([
  ['omit', (main, _fp, data, paths) => main.omit(data, paths)],
  ['pick', (main, _fp, data, paths) => main.pick(data, paths)],
  ['fp.omit', (_main, { omit }, data, paths) => omit(paths, data)],
  ['fp.set', (_main, { set }, data, [path]) => set(path, -1, data)],
  ['fp.setWith', (_main, { setWith }, data, [path]) => setWith(Object, path, -1, data)],
  ['fp.update', (_main, { update }, data, [path]) => update(path, () => -1, data)],
  ['fp.unset', (_main, { unset }, data, [path]) => unset(path, data)],
])('%s', (_name, call) => {
  const path = fc.array(key, { maxLength: 3 }).map((keys) => ['v', ...keys].join('.'));
  fc.assert(
    fc.property(recipe, fc.array(path, { minLength: 1, maxLength: 3 }), (part, paths) => {
      const data = { v: build(part) };
      const before = dump(data);
      const result = call(_, fp, data, paths);
      expect(dump(data)).toBe(before);
      expect(contents(result)).toEqual(contents(call(lodash, lodashFp, { v: build(part) }, paths)));
    }),
    { numRuns: runs(3000) },
  );
});

describe.each([
  ['omit', (data, path) => _.omit(data, path)],
  ['fp.unset', (data, path) => fp.unset(path, data)],
])('%s', (_name, without) => {
  test('takes a key out of a row of a frozen list', () => {
    const data = { xs: Object.freeze([Object.freeze({ a: 1, b: 2 })]) };
    expect(without(data, 'xs[0].a')).toEqual({ xs: [{ b: 2 }] });
  });

  test("takes a key out of an axios error's settings", () => {
    const config = { auth: { password: 'secret' }, headers: new AxiosHeaders({ a: '1' }) };
    const error = new AxiosError('failed', 'E', config);
    const copy = without({ error }, 'error.config.auth.password').error;
    expect([copy instanceof AxiosError, copy.message, copy.stack]).toEqual([
      true,
      'failed',
      error.stack,
    ]);
    expect([copy.config.auth, config.auth]).toEqual([{}, { password: 'secret' }]);
  });

  test('takes a key out of the field behind a getter', () => {
    class User {
      stored = { password: 'secret' };
      get login() {
        return this.stored;
      }
    }
    const user = new User();
    expect(JSON.stringify(without({ user }, 'user.login.password'))).toBe('{"user":{"stored":{}}}');
    expect(user.login.password).toBe('secret');
  });

  test('throws at an error with private state, unless it can copy itself', () => {
    class Failure extends Error {
      #id = 7;
      token = 'secret';
      id() {
        return this.#id;
      }
    }
    class Copied extends Failure {
      [shallowCopy]() {
        return new Copied();
      }
    }
    expect(() => without({ e: new Failure() }, 'e.token')).toThrow(/'e'.*shallowCopy/);
    const { e } = without({ e: new Copied() }, 'e.token');
    expect([e.id(), 'token' in e]).toEqual([7, false]);
  });
});

test('fp.set copies an instance by its shallowCopy method', () => {
  class Counter {
    #n = 7;
    read() {
      return this.#n;
    }
    [shallowCopy]() {
      return new Counter();
    }
  }
  const { counter } = fp.set('counter.label', 'a', { counter: new Counter() });
  expect([counter.read(), counter.label]).toEqual([7, 'a']);
});

test('omit throws where the JSON of a copy would still show the key', () => {
  class User {
    pin = 1;
    toJSON = () => ({ pin: this.pin });
  }
  expect(() => _.omit({ user: new User() }, 'user.pin')).toThrow(/'user'.*toJSON/);
});

test('fp.set copies the bytes of a typed array', () => {
  const bytes = Uint8Array.of(1, 2, 3).subarray(1);
  expect([...fp.set('bytes[0]', 9, { bytes }).bytes, ...fp.set('[0]', 8, bytes), ...bytes]).toEqual(
    [9, 3, 8, 3, 2, 3],
  );
});
