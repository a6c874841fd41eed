import { moveOnto, mutate, type Quoted, quote } from '@pathlens/core';
import { createPathSlice } from '@pathlens/redux';
import { createAction, createReducer } from '@reduxjs/toolkit';

export interface Card {
  id: string;
  text: string;
}

export interface Settings {
  board: { title: string };
  owner: { name: string };
}

export interface Board {
  columns: { id: string; title: string; cards: Card[] }[];
  settings: Settings;
}

const initialState: Board = {
  columns: [
    {
      id: 'todo',
      title: 'To do',
      cards: [
        { id: 'a', text: 'Delete some reducers' },
        { id: 'b', text: 'Ship it' },
      ],
    },
    { id: 'doing', title: 'Doing', cards: [{ id: 'c', text: 'Drag this card' }] },
    { id: 'done', title: 'Done', cards: [{ id: 'd', text: 'Read the paths page' }] },
  ],
  settings: { board: { title: 'Launch plan' }, owner: { name: 'Ada' } },
};

/** Whether a text has a character that shows. `trim` leaves some that do not, such as a zero-width space. */
export const isVisible = (text: string): boolean =>
  /[^\s\p{Cc}\p{Default_Ignorable_Code_Point}\u2800]/u.test(text);

// `quote` keeps any id from becoming path syntax.

export const cardsOf = (column: string): `columns[id=${Quoted<string>}].cards` =>
  `columns[id=${quote(column)}].cards`;

export const cardAt = (id: string): `columns[*].cards[id=${Quoted<string>}]` =>
  `columns[*].cards[id=${quote(id)}]`;

/** A card is dropped on another, whose place it takes. Both are named by their ids. */
export const drop = createAction<{ card: string; onto: string }>('board/moveOnto');

// A path slice has no action for `moveOnto`, so the board brings a reducer for it.
const dropReducer = createReducer(initialState, (builder) => {
  builder.addCase(drop, (board, { payload }) => {
    mutate(board, moveOnto(cardAt(payload.card), cardAt(payload.onto)));
  });
});

export const { reducer, actions } = createPathSlice({
  name: 'board',
  initialState,
  reducer: dropReducer,
});
