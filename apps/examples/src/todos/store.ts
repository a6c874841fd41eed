import { batch, insert, remove, set } from '@pathlens/core';
import { configureStore, createAction, isAnyOf, type Store } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import type { Action } from 'redux';
import { actions, type Board, cardAt, drop, reducer } from './board';

/** An action, and the board before it. Boards share what did not change, so a step is small. */
export interface Step {
  id: number;
  verb: string;
  path: string;
  to?: string;
  before: Board;
}

export interface State {
  board: Board;
  /** The newest comes first. */
  steps: Step[];
  /** The path of the field that is being typed into. */
  typing?: string;
}

export const undo = createAction('undo');
export const leaveField = createAction('leaveField');

const isEdit = isAnyOf(actions.set, actions.insert, actions.move, actions.remove, actions.reset);

/** The paths of an action, as the log shows them. */
function pathsOf(action: Action): Pick<Step, 'path' | 'to'> | undefined {
  if (drop.match(action)) {
    return { path: cardAt(action.payload.card), to: cardAt(action.payload.onto) };
  }
  if (!isEdit(action)) return undefined;
  const to = actions.move.match(action) ? `${action.payload.to}` : undefined;
  return { path: `${action.payload.path}`, to };
}

const initialState: State = { board: reducer(undefined, { type: 'start' }), steps: [] };

function withUndo(state: State = initialState, action: Action): State {
  const last: Step | undefined = state.steps[0];
  if (leaveField.match(action)) return remove(state, 'typing');
  if (undo.match(action) && last) {
    return batch(state, [set('board', last.before), remove('steps[0]'), remove('typing')]);
  }
  const board = reducer(state.board, action);
  const paths = pathsOf(action);
  if (board === state.board || !paths) return state;
  const step: Step = {
    id: state.steps.length,
    verb: action.type.split('/')[1],
    ...paths,
    before: state.board,
  };
  // Typing into a field is one step, until the field is left.
  const typing = actions.set.match(action) ? step.path : undefined;
  const logged = typing && typing === state.typing ? state : insert(state, 'steps[0]', step);
  return batch(logged, [set('board', board), set('typing', typing)]);
}

export const createStore = (): Store<State> => configureStore({ reducer: withUndo });

export const useAppSelector = useSelector.withTypes<State>();
