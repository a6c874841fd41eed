import { PathError } from '@pathlens/core';
import { legacy_createStore as createStore } from 'redux';
import { expect } from 'vitest';
import { createPathSlice } from '../src';

export const viaJson = (value) => JSON.parse(JSON.stringify(value));

/** A real store around a slice named `app`. `run` dispatches, and returns the new state. */
export function setUp(initialState, options = {}) {
  const { reducer, actions } = createPathSlice({ name: 'app', initialState, ...options });
  const store = createStore(reducer);
  const run = (...list) => {
    for (const action of list) store.dispatch(action);
    return store.getState();
  };
  return { store, reducer, actions, run };
}

/** Expects a `PathError` with this code, and returns it. */
export function failure(code, attempt) {
  try {
    attempt();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    expect(error.code, error.message).toBe(code);
    return error;
  }
  return expect.unreachable('Nothing was thrown');
}

export const counter = (count = 0, action) => (action.type === 'add' ? count + 1 : count);
