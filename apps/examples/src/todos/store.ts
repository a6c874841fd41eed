import { quote } from '@pathlens/core';
import { createPathSlice } from '@pathlens/redux';
import { configureStore, type Store } from '@reduxjs/toolkit';

export interface Todo {
  id: string;
  text: string;
  done: boolean;
}

export interface State {
  todos: Todo[];
  settings: { owner: { name: string }; list: { hideDone: boolean } };
}

const initialState: State = {
  todos: [
    { id: 'a', text: 'Read the paths page', done: true },
    { id: 'b', text: 'Delete some reducers', done: false },
    { id: 'c', text: 'Ship it', done: false },
  ],
  settings: { owner: { name: 'Ada' }, list: { hideDone: false } },
};

export const { reducer, actions } = createPathSlice({ name: 'app', initialState });

export const createStore = (): Store<State> => configureStore({ reducer });

/** The path of one todo. `quote` keeps any id from becoming path syntax. */
export const todoAt = (id: string): `todos[id="${string}"]` => `todos[id=${quote(id)}]`;
