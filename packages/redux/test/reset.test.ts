import { expect, test } from 'vitest';
import { failure, setUp } from './fixtures';
import { initialState } from './state';

const { reducer, actions } = setUp(initialState);
const [a, b] = initialState.todos;
const reset = (changes, path?) => reducer({ ...initialState, ...changes }, actions.reset(path));

test('with no path, gives the initial state itself', () => {
  expect(reset({ todos: [] })).toBe(initialState);
});

test('restores one focus, and removes one that was not there', () => {
  expect(reset({ user: { name: 'Bo', nick: 'b' } }, 'user.name').user).toEqual({
    name: 'Ada',
    nick: 'b',
  });
  expect(reset({ user: { name: 'Bo', nick: 'b' } }, 'user.nick').user).toStrictEqual({
    name: 'Bo',
  });
  expect(reset({ counts: {} }, ['counts', 'home']).counts).toEqual({ home: 1 });
  expect(reset({ todos: [b, b, a] }, 'todos[-1]').todos).toEqual([b, b, b]);
});

test('tells an initial undefined from an absent key', () => {
  const slice = setUp({ a: undefined });
  expect(slice.reducer({ a: 1, b: 1 }, slice.actions.reset('*'))).toStrictEqual({ a: undefined });
  expect(slice.reducer({}, slice.actions.reset('a'))).toStrictEqual({ a: undefined });
});

test('a traversal pairs places by their keys', () => {
  expect(reset({ counts: { home: 5, more: 2 } }, 'counts.*').counts).toStrictEqual({ home: 1 });
  expect(reset({ todos: [b, a, a, b] }, 'todos[*]').todos).toEqual([a, b]);
  expect(reset({ todos: [{ ...a, tags: [] }, { id: 'b' }] }, 'todos[*].tags').todos).toStrictEqual([
    a,
    { id: 'b', tags: ['x'] },
  ]);
});

test('** restores nested foci', () => {
  const slice = setUp({ n: { n: 1 }, list: [{ n: 2 }] });
  const changed = { n: { n: { n: 0 } }, list: [{ n: 0 }, { n: 0 }] };
  expect(slice.reducer(changed, slice.actions.reset('**.n'))).toEqual({
    n: { n: 1 },
    list: [{ n: 2 }, {}],
  });
});

test('a filter follows an element that has moved', () => {
  const todos = [{ ...b, title: 'Changed', likes: 1 }, a];
  expect(reset({ todos }, 'todos[id="b"].title').todos).toEqual([{ ...b, likes: 1 }, a]);
  expect(reset({ todos }, 'todos["id"=b].likes').todos).toEqual([{ ...b, title: 'Changed' }, a]);
  expect(reset({ todos: [a] }, 'todos[id=b]').todos).toEqual([a]);
});

test('a filter that matches the same places in both states restores them all', () => {
  const todos = [a, b].map((todo) => ({ ...todo, title: '' }));
  expect(reset({ todos }, 'todos[id!=z].title').todos).toEqual([a, b]);
});

test("a filter never takes another element's value", () => {
  failure('missing', () => reset({ todos: [{ id: 'new' }, a] }, 'todos[id=new].title'));
  failure('missing', () => reset({ todos: [{ ...a, done: true }, b] }, 'todos[done=true]'));
});

test('a quoted key that looks like a filter is not one', () => {
  const slice = setUp({ '"[a=1]': { x: 1 } });
  const action = slice.actions.reset('["\\"[a=1]"].*');
  expect(slice.reducer({ '"[a=1]': { y: 2 } }, action)).toEqual({ '"[a=1]': {} });
});

test('a primitive in the way is an error', () => {
  failure('not-a-container', () => reset({ user: 'Ada' }, 'user.name'));
});

const row = (id, t) => ({ id, t, user: { n: id }, tags: [t] });
const rows = setUp({ xs: [row(1, 'one'), row(2, 'two'), row(3, 'three')] });
const resetRows = (xs, path) => rows.reducer({ xs }, rows.actions.reset(path)).xs;

test.each(['xs[id=1 || id=2].t', 'xs[id<3].t', 'xs[user.n>0 && id!=3].t', '**[id=1 || id=2].t'])(
  'after two rows swap, %s gives each its own value',
  (path) => {
    const titles = resetRows([row(2, 'x'), row(1, 'y'), row(3, 'z')], path).map(({ t }) => t);
    expect(titles).toEqual(['two', 'one', 'z']);
  },
);

test('rows are known after a removal, and through a wildcard below the filter', () => {
  const left = resetRows([row(3, 'x'), row(2, 'y')], 'xs[id>0].tags[*]');
  expect(left.map(({ tags }) => tags)).toEqual([['three'], ['two']]);
});

test("a new row at a moved row's old index does not get that row's value", () => {
  failure('missing', () => resetRows([row(9, 'x'), row(1, 'y')], 'xs[id>0].t'));
});

test('the field that is reset does not say which row it is in', () => {
  const xs = resetRows([row(2, 'one'), row(1, 'two')], 'xs[id<3].id');
  expect(xs.map(({ id }) => id)).toEqual([1, 2]);
});

test('fields that are reset together come from one row, though the filter tests one of them', () => {
  const xs = resetRows([row(2, 'x'), row(1, 'y'), row(3, 'z')], 'xs[id<3].*');
  expect(xs).toEqual([row(2, 'two'), row(1, 'one'), row(3, 'z')]);
});
