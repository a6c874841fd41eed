import { getAll } from '@pathlens/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { complete, nextSegments } from '../src/playground/suggest';

const data = {
  user: { name: 'Ada', Nick: 'a', 'x.y': { z: 1 } },
  rows: [
    { id: 1, 'unit price': 2 },
    { id: 2, tag: 'a."]' },
  ],
};

function finished(text) {
  const { from, options } = complete(data, text);
  return options.map((option) => text.slice(0, from) + option.text);
}

test.each([
  ['', ['user', 'rows', '*']],
  ['us', ['user']],
  ['user', []],
  ['user.', ['user.name', 'user.Nick', 'user["x.y"]', 'user.*']],
  ['user.n', ['user.name', 'user.Nick']],
  ['user?.na', ['user?.name']],
  ['user.x', ['user["x.y"]']],
  ['user["x.', ['user["x.y"]']],
  ['user["x.y"].', ['user["x.y"].z', 'user["x.y"].*']],
  ['rows[*].t', ['rows[*].tag']],
  ['rows.[-', ['rows.[-1]']],
  ['rows?.[0', ['rows?.[0]']],
  ['rows[i', ['rows[id=1]', 'rows[id=2]']],
  ['rows[u', ['rows["unit price"=2]']],
  ['rows[tag="a.\\"]"].i', ['rows[tag="a.\\"]"].id']],
  ['**.z', []],
  ['**.ta', ['**.tag', '**[tag="a.\\"]"]']],
  ['user.name.', []],
  ['user..a.', []],
])('%j can become %j', (text, paths) => {
  expect(finished(text)).toEqual(paths);
});

test('a list offers its elements first, and says what a key holds', () => {
  expect(finished('rows[').slice(0, 3)).toEqual(['rows[*]', 'rows[0]', 'rows[-1]']);
  expect(nextSegments(data, '').map(({ detail }) => detail)).toEqual([
    'object',
    'array of 2',
    'every value',
  ]);
});

test('every suggested key or filter matches something, whatever the keys hold', () => {
  const key = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.constantFrom('__proto__', '*', '0'),
  );
  const record = fc.dictionary(key, fc.oneof(key, fc.double(), fc.boolean()), { minKeys: 1 });
  fc.assert(
    fc.property(record, (fields) => {
      const document = { one: fields, many: [fields] };
      for (const path of ['one', 'many']) {
        for (const { text } of nextSegments(document, path)) {
          expect(getAll(document, path + text)).not.toEqual([]);
        }
      }
    }),
  );
});

test('a long list of keys is cut, and typing reaches the rest', () => {
  const wide = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`k${index}`, index]));
  expect(complete(wide, 'k').options).toHaveLength(50);
  expect(complete(wide, 'k499').options.at(-1).text).toBe('k4999');
});
