// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { createElement, Profiler } from 'react';
import { Provider } from 'react-redux';
import { afterEach, expect, test, vi } from 'vitest';
import { App } from '../src/todos/app';
import { createStore } from '../src/todos/store';

// The real row, with React's profiler around it. The wrapper is not memoised, so a render of the
// list would show up for every row.
const rendered = vi.hoisted(() => []);
vi.mock('../src/todos/todo-row', async (original) => {
  const { TodoRow } = await original();
  return {
    TodoRow: ({ id }) =>
      createElement(
        Profiler,
        { id, onRender: () => rendered.push(id) },
        createElement(TodoRow, { id }),
      ),
  };
});

function open() {
  const store = createStore();
  render(createElement(Provider, { store }, createElement(App)));
  return store;
}
const rows = () => screen.getAllByRole('listitem').length;

afterEach(cleanup);

test('toggling one todo renders that row alone', () => {
  open();
  expect(rendered.splice(0)).toEqual(['a', 'b', 'c']);
  fireEvent.click(screen.getByLabelText('Ship it'));
  expect(screen.getByLabelText('Ship it').checked).toBe(true);
  expect(rendered).toEqual(['c']);
});

test('todos are added and deleted', async () => {
  const store = open();
  fireEvent.change(screen.getByLabelText('New todo'), { target: { value: 'Rest' } });
  fireEvent.click(screen.getByText('Add'));
  await waitFor(() => expect(rows()).toBe(4));
  fireEvent.click(screen.getByLabelText('Delete Ship it'));
  expect(store.getState().todos.map((todo) => todo.text)).toEqual([
    'Read the paths page',
    'Delete some reducers',
    'Rest',
  ]);
});

test('the nested settings are edited and reset', () => {
  open();
  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Bo' } });
  fireEvent.click(screen.getByLabelText('Hide done'));
  expect([screen.getByRole('heading').textContent, rows()]).toEqual(['Todos for Bo', 2]);
  fireEvent.click(screen.getByText('Reset'));
  expect([screen.getByRole('heading').textContent, rows()]).toEqual(['Todos for Ada', 3]);
});
