import { makeAutoObservable, observable, reaction, runInAction } from 'mobx';
import { expect, test } from 'vitest';
import {
  allOf,
  compose,
  eachKey,
  getter,
  lens,
  mutate,
  remove,
  rename,
  withDefault,
} from '../../src';
import { codeOf, errorOf, frozen } from '../expectations';

const json = lens(JSON.parse, (_, value) => JSON.stringify(value));

test('each match keeps its position and its value, and the rest is shared', () => {
  const rows = frozen([{ id: 1, old: {}, z: 0 }, { id: 2 }, { old: undefined }]);
  const after = rename(rows, '[*].old', 'new');
  expect(after.map(Object.keys)).toEqual([['id', 'new', 'z'], ['id'], ['new']]);
  expect(after[0].new).toBe(rows[0].old);
  expect(after[1]).toBe(rows[1]);
});

test('a match inside another is renamed too', () => {
  const tree = frozen({ kids: [{ kids: [], n: 1 }], n: 0 });
  expect(JSON.stringify(rename(tree, '**.kids', 'sub'))).toBe('{"sub":[{"sub":[],"n":1}],"n":0}');
});

test('no match, a default and the same key give the input', () => {
  const state = frozen({ a: 1, 7: 2, map: new Map([[7, 1]]) });
  expect(rename(state, 'b.c', 'a')).toBe(state);
  expect(rename(state, compose('b', withDefault(0)), 'c')).toBe(state);
  expect(rename(state, 'a', 'a')).toBe(state);
  expect(rename(state, '7', 7)).toBe(state);
  expect(rename(state, 'map.7', 7)).toBe(state);
});

test('a Map takes any key, and an object takes __proto__ as it does any other', () => {
  const key = {};
  expect([...rename(new Map(Object.entries({ a: 1, b: 2 })), 'a', key).keys()]).toEqual([key, 'b']);
  const inPlace = { a: { admin: true } };
  mutate(inPlace, rename('a', '__proto__'));
  for (const result of [rename({ a: { admin: true } }, 'a', '__proto__'), inPlace]) {
    expect([Object.keys(result), result.admin]).toEqual([['__proto__'], undefined]);
  }
});

test('it renames inside the focus of a lens', () => {
  expect(rename('{"a":1,"b":2}', compose(json, 'a'), 'c')).toBe('{"c":1,"b":2}');
});

test.each([
  ["the key 'b' is taken", { a: 1, b: undefined }, 'a', 'b'],
  ['is taken', new Map([[7, 0]]).set('a', 1), 'a', '7'],
  ['cannot share one key', { a: 1, b: 2 }, '*', 'c'],
  ['cannot share one key', { a: 1, b: 2 }, allOf('a', 'b'), 'a'],
  ['a list has indexes', [1], '[0]', 1],
  ['a set has no keys', new Set(['a']), 'a', 'b'],
  ['the root', {}, '', 'a'],
  ['it has no key', { a: '1' }, compose('a', json), 'b'],
  ['not a property key', { a: 1 }, 'a', undefined],
  ['it is inherited', Object.create(Object.create({ a: 1 })), 'a', 'b'],
  ['no key of its own', { a: 1 }, eachKey(), 'b'],
])('it refuses with "%s"', (message, data, target, key) => {
  expect(errorOf(() => rename(data, target, key))).toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining(message),
  });
});

test('a getter cannot be renamed through', () => {
  expect(codeOf(() => rename({ a: 1 }, compose(getter(Object), 'a'), 'b'))).toBe('kind');
});

test('in place, one refusal leaves every match as it was', () => {
  const rows = [{ a: 1, z: 0 }, Object.preventExtensions({ a: 2 })];
  expect(codeOf(() => mutate(rows, rename('[*].a', 'b')))).toBe('unsupported');
  expect(JSON.stringify(rows)).toBe('[{"a":1,"z":0},{"a":2}]');
});

test('in place, an object that is held twice is renamed once', () => {
  const row = { a: 1, z: 0 };
  mutate([row, row], rename('[*].a', 'b'));
  expect(JSON.stringify(row)).toBe('{"z":0,"b":1}');
});

test('in place, a later getter or observed field stays one, and the new key goes last', () => {
  const box = {
    a: 1,
    n: 1,
    get twice() {
      return this.n * 2;
    },
  };
  mutate(box, rename('a', 'b'));
  box.n = 2;
  expect(JSON.stringify(box)).toBe('{"n":2,"twice":4,"b":1}');

  for (const store of [observable({ a: 1, n: 1 }), makeAutoObservable({ a: 1, n: 1 })]) {
    const heard = [];
    const stop = reaction(
      () => store.n,
      (n) => heard.push(n),
    );
    runInAction(() => mutate(store, rename('a', 'b')));
    runInAction(() => store.n++);
    stop();
    expect([heard, { ...store }]).toEqual([[2], { b: 1, n: 2 }]);
  }
});

test("a literal's hidden key can be renamed and removed", () => {
  const data = Object.defineProperty({ a: 1 }, 'hidden', { value: 2 });
  expect([rename(data, 'hidden', 'b'), remove(data, 'hidden')]).toEqual([{ a: 1, b: 2 }, { a: 1 }]);
});
