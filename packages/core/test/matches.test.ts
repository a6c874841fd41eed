import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../vitest.runs';
import { absent, allOf, getAll, getter, maybe, modify, must, sublist } from '../src';
import { leadingKeys, matchesToRead, matchesToWrite, splitModify } from '../src/adapter';

const key = fc.constantFrom('a', 'b');
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, null),
    fc.array(tie('tree'), { maxLength: 3 }),
    fc.dictionary(key, tie('tree'), { noNullPrototype: true }),
  ),
}));
const path = fc.constantFrom('', 'a', '*', '*.*', 'a[*].b', '[a=1]', '[-1]', '[1:]', '*?.a', '[+]');

test('two walks and a tree of places both give what modify gives', () => {
  fc.assert(
    fc.property(tree, path, (data, text) => {
      const change = (value, name) => (value === 0 ? value : [name, value]);
      for (const target of [text, allOf(text)]) {
        const { values, keys, finish } = splitModify(target, [])(data);
        expect(values).toEqual(getAll(data, text));
        expect(finish(values.map((value, at) => change(value, keys[at])))).toEqual(
          modify(data, text, change),
        );
        expect(finish(values)).toBe(data);
      }
    }),
    { numRuns: runs(2000) },
  );
});

test('an outer result is written first, then each inner one that changed', () => {
  const { values, finish } = splitModify('**.n', [])({ n: { n: 1, m: { n: 2 } } });
  expect(values.slice(1)).toEqual([1, 2]);
  expect(finish([{ n: 7, m: { n: 8 } }, 10, 2])).toEqual({ n: { n: 10, m: { n: 8 } } });
});

test('a value that was built for the caller may be changed in place', () => {
  const { values, finish } = splitModify(
    sublist((n) => n > 0),
    [],
  )([2, 1, 0]);
  expect(finish([values[0].sort()])).toEqual([1, 2, 0]);
});

test('data that grew or shrank in between is refused', () => {
  for (const change of [(rows) => rows.pop(), (rows) => rows.unshift(0)]) {
    const rows = [1, 2];
    const { finish } = splitModify('[*]', [])(rows);
    change(rows);
    expect(() => finish([3, 4])).toThrow('changed in place');
  }
});

test('a read-only target is refused before there is data', () => {
  expect(() => splitModify(getter(String), [])).toThrow('Cannot write through a getter');
});

test('! throws where places are found for a write, and not for a read', () => {
  const missing = expect.objectContaining({ code: 'missing' });
  expect(() => splitModify('[0]!.n', [])([])).toThrow(missing);
  expect(() => matchesToWrite([], '[0]!.n', [])).toThrow(missing);
  expect(matchesToRead([], '[0]!.n', [])).toEqual([]);
});

test('a place with no value is found and can be written, and absent removes', () => {
  const { places, write } = matchesToWrite([{ n: 1 }, {}], '[*].n', []);
  expect(places.map(({ value, above }) => [value, above.key])).toEqual([
    [1, 0],
    [absent, 1],
  ]);
  expect(
    write(
      new Map([
        [places[0], absent],
        [places[1], 2],
      ]),
    ),
  ).toStrictEqual([{}, { n: 2 }]);
});

test.each([
  ['a[0]!.b?.c[?]', ['a', 0, 'b', 'c'], true],
  [[must('a'), maybe(0), 'b'], ['a', 0, 'b'], true],
  ['a[id=1]!.b', ['a'], false],
  ['a[-1]', ['a'], false],
  ['**.a', [], false],
])('the leading keys of %j', (target, keys, isWhole) => {
  expect(leadingKeys(target)).toEqual({ keys, isWhole });
});
