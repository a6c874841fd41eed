import { expect, test, vi } from 'vitest';
import {
  absent,
  allOf,
  batch,
  choose,
  createOperations,
  entries,
  first,
  get,
  getAll,
  getter,
  insert,
  modify,
  modifyAsync,
  move,
  mutate,
  optic,
  remove,
  set,
} from '../src';
import { omit, pick } from '../src/tree';
import { codeOf, errorOf, frozen } from './expectations';

const at = (path) => optic().at(path);
const inc = (n) => n + 1;
const chat = () => ({ me: 'a.b', users: { 'a.b': { age: 1 }, bo: { age: 5 } } });
const me = choose((c) => ['users', c.me]);

test('keeps the keys of what it chose', () => {
  const data = frozen(chat());
  expect(entries(data, me.at('age'))).toEqual([[['users', 'a.b', 'age'], 1]]);
  expect(remove(data, me).users).toEqual({ bo: { age: 5 } });
  expect(omit(data, [me]).users).toEqual({ bo: { age: 5 } });
  expect(pick(data, [me])).toEqual({ users: { 'a.b': { age: 1 } } });
  expect(move(data, me, 'users.cy').users).toEqual({ bo: { age: 5 }, cy: { age: 1 } });
  const cursor = choose((s) => ['xs', s.at]);
  expect(insert({ at: 1, xs: [7, 9] }, cursor, 8).xs).toEqual([7, 8, 9]);
});

test('chooses anew at each value, and is told its key', () => {
  const rows = frozen([{ a: 1, b: 2 }, { a: 3, b: 4 }, { a: 5, b: 6 }, { a: 7 }]);
  const zigzag = at('[*]').compose(choose((_, index) => ['a', 'b', absent, at('a')][index]));
  expect(getAll(rows, zigzag)).toEqual([1, 4, 7]);
  expect(set(rows, zigzag, 0)).toEqual([{ a: 0, b: 2 }, { a: 3, b: 0 }, rows[2], { a: 0 }]);
});

test('a write creates what the chosen target would, but fn is not asked about an absent value', () => {
  expect(set({ me: 'cy' }, me.at('age'), 2)).toEqual({ me: 'cy', users: { cy: { age: 2 } } });
  const fn = vi.fn(() => 'b');
  const data = {};
  expect(set(data, at('a').compose(choose(fn)), 1)).toBe(data);
  expect(fn).not.toHaveBeenCalled();
});

test('finds and fills a place in a search tree', () => {
  const node = (key) => {
    const search = choose((tree) =>
      !tree || tree.key === key ? '' : at(key < tree.key ? 'left' : 'right').compose(search),
    );
    return search;
  };
  const leaf = (key) => ({ key, left: null, right: null });
  const tree = [5, 2, 8, 3].reduce((sum, key) => set(sum, node(key), leaf(key)), null);
  expect(entries(tree, node(3))).toEqual([[['left', 'right'], leaf(3)]]);
  expect(first(tree, node(4))).toBe(null);
  expect(set(tree, node(4), leaf(4)).right).toBe(tree.right);
});

test('may go round a cycle, but not for ever', () => {
  const ring = { n: 0 };
  ring.next = { n: 1, next: ring };
  const ahead = (count) => choose(() => (count ? at('next').compose(ahead(count - 1)) : 'n'));
  expect(getAll(ring, ahead(5))).toEqual([1]);
  expect(codeOf(() => getAll(ring, ahead(Infinity)))).toBe('limit');
  expect(codeOf(() => set(ring, ahead(Infinity), 1))).toBe('limit');
});

test('reaches each place once', () => {
  const data = frozen({ a: { n: 1 } });
  const twice = at('**').compose(choose((value) => (value.a ? 'a.n' : 'n')));
  expect(getAll(data, twice)).toEqual([1]);
  expect(modify(data, twice, inc)).toEqual({ a: { n: 2 } });
  const ends = choose((xs) => allOf([0], [xs.length - 1]));
  expect(remove([1, 2, 3], ends)).toEqual([2]);
  expect(modify([1], ends, inc)).toEqual([2]);
});

test('works in batch, mutate and modifyAsync', async () => {
  const age = me.at('age');
  const writers = [modify(age, inc), set('me', 'bo'), modify(age, inc)];
  const expected = { me: 'bo', users: { 'a.b': { age: 2 }, bo: { age: 6 } } };
  expect(batch(frozen(chat()), writers)).toEqual(expected);

  const live = chat();
  const { bo } = live.users;
  mutate(live, writers);
  expect(live).toEqual(expected);
  expect(live.users.bo).toBe(bo);

  const later = await modifyAsync(frozen(chat()), age, async (n) => n + 1);
  expect(later.users['a.b']).toEqual({ age: 2 });
});

test('a batch never changes what fn has seen', () => {
  const seen = [];
  const spy = choose((value) => {
    seen.push(value);
    return 'a.n';
  });
  batch({ a: { n: 0 } }, [set('a.n', 1), set(spy, 2), set('a.n', 3)]);
  expect(seen).toEqual([{ a: { n: 1 } }]);
});

test('fn can read with the containers of the operation that runs it', () => {
  const params = {
    is: (value) => value instanceof URLSearchParams,
    get: (query, key) => query.get(key) ?? absent,
    entries: (query) => query.entries(),
  };
  const named = choose((query, _, containers) => [createOperations(containers).get(query, 'use')]);
  expect(createOperations([params]).getAll(new URLSearchParams('use=b&b=2'), named)).toEqual(['2']);
});

test('prints as its name', () => {
  expect(`${at('a').compose(me)}`).toBe('a.choose()');
  expect(
    errorOf(() =>
      set(
        1,
        choose(() => 'a', 'mine()'),
        2,
      ),
    ).path,
  ).toBe('mine()');
});

test('says what is wrong', () => {
  expect(codeOf(() => choose('a'))).toBe('syntax');
  const forgetful = choose(() => undefined);
  expect(errorOf(() => getAll({}, forgetful)).message).toMatch(/choose needs .* found undefined/);
  const size = choose(() => getter((text) => text.length));
  expect(getAll('abc', size)).toEqual([3]);
  expect(codeOf(() => set('abc', size, 3))).toBe('kind');
  expect(codeOf(() => get(chat(), me))).toBe('kind');
});
