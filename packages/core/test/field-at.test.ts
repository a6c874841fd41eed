import { expect, test } from 'vitest';
import { batch, fieldAt, get, modify, set } from '../src';

test.each([[{}], [{ note: undefined }], [{ note: null }]])(
  '%j reads as the empty value',
  (form) => {
    const note = fieldAt('note', '');
    expect(get(form, note)).toBe('');
    expect(set(form, note, 'Hi')).toEqual({ note: 'Hi' });
    expect(set(form, note, '')).toBe(form);
  },
);

test('a field that holds a value can be emptied', () => {
  expect(set({ note: 'Hi' }, fieldAt('note', ''), '')).toEqual({ note: '' });
});

test('a list that is missing starts from the empty value', () => {
  const added = modify({}, fieldAt('user.tags', []), (tags) => [...tags, 'a']);
  expect(added).toEqual({ user: { tags: ['a'] } });
});

test('with no empty value, null is read as it is', () => {
  expect(get({ note: null }, fieldAt('note'))).toBeNull();
});

const missing = expect.objectContaining({ code: 'missing' });

test.each(['rows[1].name', 'rows.1.name', 'rows[-2].name', 'rows[+]', 'rows[1]', 'none[0].name'])(
  '%s reads as the empty value, and a write creates no element',
  (name) => {
    const form = { rows: [{ id: 1, name: 'a' }] };
    expect(get(form, fieldAt(name, ''))).toBe('');
    expect(() => set(form, fieldAt(name), 'b')).toThrow(missing);
    expect(() => set(form, fieldAt(name, ''), 'b')).toThrow(missing);
    expect(() => batch(form, [set('x', 1), set(fieldAt(name), 'b')])).toThrow(missing);
  },
);

test('an element that is there is written, and a number in a record or a Map is no index', () => {
  expect(set({ rows: [{}] }, fieldAt('rows[0].name'), 'b')).toEqual({ rows: [{ name: 'b' }] });
  expect(set([null], fieldAt('[0]', ''), 'b')).toEqual(['b']);
  expect(set({ byId: {} }, fieldAt('byId.7'), 'b')).toEqual({ byId: { 7: 'b' } });
  expect(set(new Map(), fieldAt('[7]'), 'b')).toEqual(new Map([[7, 'b']]));
});

test('a guard in the name stops a write, and a read still gives the empty value', () => {
  const form = {};
  expect(get(form, fieldAt('address?.city', ''))).toBe('');
  expect(get(form, fieldAt('[address]!.city', ''))).toBe('');
  expect(get(form, fieldAt('address?.city'))).toBeUndefined();
  expect(set(form, fieldAt('address?.city', ''), 'Riga')).toBe(form);
  expect(() => set(form, fieldAt('[address]!.city', ''), 'Riga')).toThrow(missing);
});
