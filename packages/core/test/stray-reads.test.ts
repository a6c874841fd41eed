import { expect, test } from 'vitest';
import { batch, get, getAll, modify, mutate, remove, set } from '../src';

// A proxy may log a key that it lacks, make up a value for it, or throw.
test.each([
  ['get', (data) => get(data, 'user.age')],
  ['getAll', (data) => getAll(data, 'rows[*].n')],
  ['set', (data) => set(data, 'user.age', 2)],
  ['modify', (data) => modify(data, 'rows[*].n', String)],
  ['remove', (data) => remove(data, 'user.age')],
  ['batch', (data) => batch(data, [set('user.age', 2)])],
  ['mutate', (data) => mutate(data, set('user.age', 2))],
])('%s reads no missing key that the path does not name', (_, run) => {
  const missing = [];
  const watched = (fields) =>
    new Proxy(fields, {
      get(target, key) {
        if (typeof key === 'string' && !(key in target)) missing.push(key);
        return target[key];
      },
    });
  run(watched({ user: watched({ age: 1 }), rows: [watched({ n: 1 })] }));
  expect(missing).toEqual([]);
});
