import { expect, test, vi } from 'vitest';
import {
  entries,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  PathError,
  reduce,
  set,
  upsert,
} from '../src';
import { codeOf, errorOf, frozen } from './expectations';

test('callbacks get the key as the container holds it', () => {
  const keysSeen = (data, path) => reduce(data, path, [], (keys, _, key) => [...keys, key]);
  expect(keysSeen({ a: [5, 6], b: { 0: 7 } }, '*.0')).toEqual([0, '0']);
  expect(modify({ a: 1 }, '*', (value, key) => key + value)).toEqual({ a: 'a1' });
  expect(upsert([1], '[+]', (value, key) => [value, key])).toEqual([1, [undefined, 1]]);
});

test('the count of arguments decides between data first and data last', () => {
  expect(get(undefined, 'a')).toBeUndefined();
  expect(getOr({}, 'a', undefined)).toBeUndefined();
  expect(set('a', undefined)({})).toStrictEqual({ a: undefined });
  expect(get('length')('text')).toBeUndefined();
  expect([{ n: 1 }, { n: 2 }].map(get('n'))).toEqual([1, 2]);
  expect(reduce('*', 0, (sum, n) => sum + n)([1, 2])).toBe(3);
});

test('first and has stop at the first focus', () => {
  const later = vi.fn();
  const trap = (base) => Object.defineProperty(base, 1, { get: later, enumerable: true });
  for (const data of [trap([{ n: 1 }]), trap({ 0: { n: 1 } })]) {
    for (const path of ['*.n', '**.n', '[n=1].n'])
      expect([first(data, path), has(data, path)]).toEqual([1, true]);
  }
  expect(later).not.toHaveBeenCalled();
});

test('modifyAsync starts every call at once, and puts each result in its place', async () => {
  const release = [];
  const pending = modifyAsync(
    frozen([1, 2, 3]),
    '[*]',
    (n) => new Promise((done) => release.push(() => done(n * 10))),
  );
  expect(release).toHaveLength(3);
  for (const finish of release.reverse()) finish();
  expect(await pending).toEqual([10, 20, 30]);
});

test('modifyAsync rejects, and never throws', async () => {
  const failure = new Error('no');
  await expect(modifyAsync([[1]], '**', () => Promise.reject(failure))).rejects.toBe(failure);
  await expect(modifyAsync({}, 'a..b', String)).rejects.toMatchObject({ code: 'syntax' });
});

test('a callback that is no function is reported, whether or not anything matches', async () => {
  for (const operation of [modify, upsert])
    expect(codeOf(() => operation({}, '*', 5))).toBe('syntax');
  expect(codeOf(() => reduce({}, '*', 0, 5))).toBe('syntax');
  await expect(modifyAsync({}, '*', 5)).rejects.toMatchObject({ code: 'syntax' });
});

test.each([undefined, null, 3, {}, { kind: 'lens' }, () => 'a'])('%s is no target', (target) => {
  expect(codeOf(() => getAll({}, target))).toBe('syntax');
  expect(codeOf(() => get(target))).toBe('syntax');
});

test('an error names the segment, what was found there, and the path', () => {
  expect(errorOf(() => set({ a: { b: 5 } }, 'a[b].c.d', 1))).toMatchObject({
    name: 'PathError',
    path: 'a[b].c.d',
    message: "Cannot write 'c' in number: it has no keys (path 'a[b].c.d')",
  });
  expect(errorOf(() => getOrThrow({ a: null }, ['a', 'b', 0])).message).toBe(
    "'b' is absent from the null at 'a' (path 'a.b[0]')",
  );
  expect(errorOf(() => getOrThrow({ a: null }, 'a?.b')).message).toContain("null at 'a'");
  expect(errorOf(() => getOrThrow({}, [Symbol('s')])).path).toBe('[Symbol(s)]');
  expect(new Error('other')).not.toBeInstanceOf(PathError);
});

test('slices are those of Array.prototype.slice', () => {
  const list = [0, 1, 2, 3];
  const bounds = ['', -9, -2, 0, 1, 9];
  for (const start of bounds) {
    for (const end of bounds) {
      const expected = list.slice(start || 0, end === '' ? undefined : end);
      expect(getAll(list, `[${start}:${end}]`)).toEqual(expected);
      expect(getAll(Int8Array.from(list), `[${start}:${end}]`)).toEqual(expected);
    }
  }
  expect(getAll({ 0: 'a' }, '[0:]')).toEqual([]);
});

test.each([
  ['[v=1]', [1]],
  ['[v="1"]', ['1']],
  ['[v=null]', [null]],
  ['[v=true]', [true]],
  ['[v=b]', ['b']],
  ['[v=9.50]', [9.5]],
  ['[v!=1]', ['1', 9.5, 'b', null, true, 'absent']],
  ['[v<9.5]', [1]],
  ['[v<=9.5]', [1, 9.5]],
  ['[v>"1"]', ['b']],
  ['[v>="1"]', ['1', 'b']],
  ['[v>=null]', []],
])('the filter %s', (path, found) => {
  const rows = [...[1, '1', 9.5, 'b', null, true].map((v) => ({ v })), {}];
  expect(getAll(rows, path).map((row) => ('v' in row ? row.v : 'absent'))).toEqual(found);
});

test('globs match whole string keys', () => {
  const data = { a: 0, aa: 0, aba: 0, 'a+a': 0, ba: 0 };
  const keys = (path) => entries(data, path).map(([[key]]) => key);
  expect(['a*a', '*b*', 'a+*', '***'].map(keys)).toEqual([
    ['aa', 'aba', 'a+a'],
    ['aba', 'ba'],
    ['a+a'],
    Object.keys(data),
  ]);
});
