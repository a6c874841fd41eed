import { expect, test } from 'vitest';
import { fieldAt, get, modify, set } from '../src';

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
