import { expect, test } from 'vitest';
import { get, select, set } from '../src';

const missing = expect.objectContaining({ code: 'missing' });

test.each([
  [(s) => s.rows[2]?.done],
  [(s) => s.byId.x?.done],
  [(s) => s.none?.inner.done],
  [(s) => s.rows[2]?.tags[0]],
])('a write through %s does nothing where the parent is missing', (read) => {
  const state = { rows: [], byId: {} };
  expect(set(state, select(read), true)).toBe(state);
  expect(get(state, select(read))).toBeUndefined();
});

test.each([[(s) => s.rows[2].done], [(s) => s.byId.x.done], [(s) => s.byId?.x.done]])(
  'a write through %s throws where an assignment would',
  (read) => {
    const state = { rows: [], byId: {} };
    expect(() => set(state, select(read), true)).toThrow(missing);
    expect(get(state, select(read))).toBeUndefined();
  },
);

test('a write may add the last key, and the optic is a lens that prints as its keys', () => {
  const note = select((s) => s.rows[0]?.note);
  expect(set({ rows: [{ id: 1 }] }, note, 'x')).toEqual({ rows: [{ id: 1, note: 'x' }] });
  expect([note.kind, `${note}`]).toEqual(['lens', 'rows[0].note']);
});
