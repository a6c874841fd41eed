// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createElement, Profiler } from 'react';
import { Provider } from 'react-redux';
import { afterEach, expect, test } from 'vitest';
import { App } from '../src/todos/app';
import { actions, cardAt } from '../src/todos/board';
import { Column } from '../src/todos/column';
import { placeBeside } from '../src/todos/places';
import { createStore, undo } from '../src/todos/store';

afterEach(cleanup);

test('a move renders the two columns that it changes, and no other', () => {
  const rendered = [];
  const columns = ['todo', 'doing', 'done'].map((id) =>
    createElement(
      Profiler,
      { id, onRender: () => rendered.push(id) },
      createElement(Column, { id }),
    ),
  );
  render(createElement(Provider, { store: createStore() }, ...columns));
  expect(rendered.splice(0)).toEqual(['todo', 'doing', 'done']);
  fireEvent.keyDown(screen.getByLabelText('Move Ship it'), { key: 'ArrowRight' });
  expect(rendered).toEqual(['todo', 'doing']);
});

test.each(['altKey', 'ctrlKey', 'metaKey', 'shiftKey'])(
  'an arrow with %s is left to the browser',
  (modifier) => {
    const store = createStore();
    render(createElement(Provider, { store }, createElement(Column, { id: 'doing' })));
    const handle = screen.getByLabelText('Move Drag this card');
    const isLeft = fireEvent.keyDown(handle, { key: 'ArrowLeft', [modifier]: true });
    expect([isLeft, store.getState().steps]).toEqual([true, []]);
  },
);

test('arrow keys stop at the edges of the board', () => {
  const { board } = createStore().getState();
  const places = ['ArrowLeft', 'ArrowUp', 'ArrowDown', 'ArrowRight', 'Tab'].map((key) =>
    placeBeside(board, 'b', key),
  );
  expect(places).toEqual([
    undefined,
    { column: 'todo', onto: 'a' },
    { column: 'todo', onto: 'b' },
    { column: 'doing', onto: undefined },
    undefined,
  ]);
});

test('undo gives back the very board, and typing is one step', () => {
  const store = createStore();
  const start = store.getState().board;
  store.dispatch(actions.remove(cardAt('a')));
  store.dispatch(actions.remove(cardAt('no such card')));
  for (const name of ['B', 'Bo']) store.dispatch(actions.set('settings.owner.name', name));
  expect(store.getState().steps.map(({ verb }) => verb)).toEqual(['set', 'remove']);
  for (let times = 3; times--; ) store.dispatch(undo());
  expect(store.getState().board).toBe(start);
});

test('a card moves down onto the last one, and up onto the first', () => {
  const store = createStore();
  render(createElement(Provider, { store }, createElement(Column, { id: 'todo' })));
  const order = () => store.getState().board.columns[0].cards.map(({ id }) => id);
  const press = (key) => fireEvent.keyDown(screen.getByLabelText(/^Move Delete/), { key });
  press('ArrowDown');
  press('ArrowDown');
  expect([order(), store.getState().steps.length]).toEqual([['b', 'a'], 1]);
  press('ArrowUp');
  expect(order()).toEqual(['a', 'b']);
});

test.each([
  [{ key: 'z', ctrlKey: true }, 0],
  [{ key: 'Z', metaKey: true }, 0],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 0],
  [{ key: 'y', code: 'KeyZ', ctrlKey: true }, 1],
  [{ key: 'z', ctrlKey: true, shiftKey: true }, 1],
  [{ key: 'z' }, 1],
])('after one step, the keys %o leave %i', (keys, steps) => {
  const store = createStore();
  store.dispatch(actions.remove(cardAt('a')));
  render(createElement(Provider, { store }, createElement(App)));
  fireEvent.keyDown(document.body, keys);
  expect(store.getState().steps).toHaveLength(steps);
});
