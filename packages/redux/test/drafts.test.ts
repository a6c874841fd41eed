import { eachKey, getAll, modify, optic, remove, set, upsert } from '@pathlens/core';
import { createReducer, isDraft } from '@reduxjs/toolkit';
import { enableMapSet } from 'immer';
import { expect, test } from 'vitest';
import { createPathSlice } from '../src';

enableMapSet();

const fresh = () => ({
  user: { name: 'Ada', prefs: { dark: false } },
  rows: [
    { id: 1, tags: ['a'] },
    { id: 2, tags: [] },
  ],
  byId: new Map([
    [1, { n: 1 }],
    [2, { n: 2 }],
  ]),
  words: new Set(['a', 'b']),
  members: new Set([{ n: 1 }, { n: 2 }]),
});

/** Runs `change` as a Toolkit case reducer, which is handed a draft. */
const asCaseReducer = (state, change) =>
  createReducer(state, (builder) =>
    builder.addCase('go', (draft) => {
      expect(isDraft(draft)).toBe(true);
      return change(draft);
    }),
  )(state, { type: 'go' });

const slice = createPathSlice({ name: 'app', initialState: fresh() });

test.each([
  (s) => set(s, 'user.prefs.dark', true),
  (s) => set(s, 'user.address.lines[0]', 'x'),
  (s) => set(s, 'rows[*].tags[+]', 'z'),
  (s) => set(s, 'rows[0]', s.rows[1]),
  (s) => remove(s, 'rows[id=1]'),
  (s) => remove(s, 'user.name'),
  (s) => modify(s, 'rows[-1]', (row) => ({ ...row, id: 9 })),
  (s) => modify(s, '**.n', (n) => n + 1),
  (s) => modify(s, optic().at('user').compose(eachKey()), (key) => key.toUpperCase()),
  (s) => upsert(s, 'byId[3].n', () => 3),
  (s) => set(s, 'byId[1].n', 5),
  (s) => remove(s, 'byId[n>1]'),
  (s) => set(s, 'words[+]', 'c'),
  (s) => modify(s, 'words[*]', (word) => word + word),
  (s) => set(s, 'members[n=1].n', 7),
  (s) => remove(s, 'members[n=2]'),
  (s) => set(s, 'user.ids', getAll(s, 'rows[*].id')),
  (s) => slice.reducer(s, slice.actions.append('rows', { id: 3 })),
  (s) => slice.reducer(s, slice.actions.merge('byId[*]', { m: 1 })),
])('a draft gives what plain data gives: %s', (change) => {
  const state = fresh();
  const next = asCaseReducer(state, change);
  const plain = change(state);
  expect(next).toStrictEqual(plain);
  expect(getAll(next, '**').some(isDraft)).toBe(false);
  for (const key of Object.keys(state)) {
    expect(next[key] === state[key], key).toBe(plain[key] === state[key]);
  }
  expect(state).toStrictEqual(fresh());
});

test.each([
  (s) => set(s, 'user.name', 'Ada'),
  (s) => modify(s, '**', (node) => node),
  (s) => remove(s, 'byId[9]'),
  (s) => set(s, 'words[+]', 'a'),
])('a no-op on a draft returns the same state: %s', (change) => {
  const state = fresh();
  expect(asCaseReducer(state, change)).toBe(state);
});

test.each([[[1, 2]], [new Map([['a', 1]])], [new Set([1, 2])]])('the root may be %o', (state) => {
  const double = (s) => modify(s, '*', (n) => n * 2);
  expect(asCaseReducer(state, double)).toStrictEqual(double(state));
});
