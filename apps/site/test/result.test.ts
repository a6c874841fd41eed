import fc from 'fast-check';
import { expect, test } from 'vitest';
import { within } from '../src/json/locate';
import { createEngine } from '../src/playground/engine';
import { DEFAULTS } from '../src/playground/scene';

function loaded(json) {
  const engine = createEngine();
  engine.load(json);
  return engine;
}
const run = (json, query) => loaded(json).evaluate({ ...DEFAULTS, ...query });
const marked = ({ text, marks }) =>
  Array.from(within(marks, 0, text.length), (ends) => text.slice(...ends));

const years = '{"name":"x","2024":1.50,"2023":"\\u00e9"}';
const [A, B] = ['12345678901234567890', '12345678901234567891'];
const ids = `[{"id":${A}},{"id":${B}}]`;

test.each([
  [years, 'set', 'name', '{ "name": 1.0, "2024": 1.50, "2023": "\\u00e9" }', ['1.0']],
  [years, 'remove', 'name', '{ "2024": 1.50, "2023": "\\u00e9" }', ['{']],
  [years, 'get', '2024', '1.50', []],
  [years, 'entries', '2024', '[[["2024"], 1.50]]', []],
  ['[1.50, 1.5, 15e-1]', 'remove', '[0]', '[1.5, 15e-1]', ['[']],
  ['[2.0, 3.0]', 'insert', '[1]', '[2.0, 1.0, 3.0]', ['1.0']],
  ['[2.0, 3.0]', 'move', '[0]', '[3.0, 2.0]', ['[', '2.0']],
  ['[{"2":[5.0],"1":0}]', 'move', '[0].2[0]', '[{ "2": [], "1": 0 }, 5.0]', ['[', '5.0']],
  ['[{"x":0,"2":2.0},{"x":0}]', 'remove', '**.x', '[{ "2": 2.0 }, {}]', ['{', '{']],
  [ids, 'getAll', `[id="${B}"].id`, `[${B}]`, []],
  [ids, 'remove', `[id="${A}"]`, `[{ "id": ${B} }]`, ['[']],
  ["{ b: 'x', 1: 1.0 }", 'get', '', '{ "b": "x", "1": 1.0 }', []],
])('in %s, %s of %s leaves the rest as it was written', (json, operation, path, text, marks) => {
  const { result, problem } = run(json, { operation, path, value: '1.0', to: '[+]' });
  expect([problem, result.text, marked(result)]).toEqual([undefined, text, marks]);
});

test.each([
  ['[1.0, 1]', '[1]', '[0]', '[1, 1.0]'],
  ['[1.0, 1, 1.00, 2]', '[0:3]', '[-1]', '[2, 1.0, 1, 1.00]'],
  ['[[1.0, 1.00], [1, 2]]', '[0][*]', '[1][@=1]', '[[], [1.0, 1.00, 1, 2]]'],
  ['[[1.0], [1, 1e0]]', '[0][0]', '[1]?.[1]', '[[], [1, 1.0, 1e0]]'],
  ['[1.0, 2.0]', '[1]', '[0][?]', '[2.0, 1.0]'],
  ['[[1.0], [1.00], 1]', '**[0]', '[+]', '[[], 1, [1.0], 1.00]'],
  ['{"a":1.0,"b":1}', '*', 'c.d[+]', '{ "c": { "d": [1.0, 1] } }'],
  [ids, `[id="${A}"].id`, `[id="${A}"].old.id`, `[{ "old": { "id": ${A} } }, { "id": ${B} }]`],
])('in %s, a move of %s to %s keeps each spelling with its value', (json, path, to, text) => {
  const { result, problem } = run(json, { operation: 'move', path, to });
  expect([problem, result?.text.replace(/\s/g, '')]).toEqual([undefined, text.replace(/\s/g, '')]);
});

test('equal numbers keep their own spellings through any insert or move in a list', () => {
  const lists = fc.shuffledSubarray(['1', '1.0', '1.00', '1e0', '2', '2.0'], { minLength: 1 });
  fc.assert(
    fc.property(lists, fc.nat(), fc.nat(), (list, a, b) => {
      const [from, to] = [a % list.length, b % list.length];
      const after = (query) => run(`[${list}]`, query).result.text.slice(1, -1).split(', ');
      expect(after({ operation: 'insert', path: `[${to}]`, value: '10e-1' })).toEqual(
        list.toSpliced(to, 0, '10e-1'),
      );
      expect(after({ operation: 'move', path: `[${from}]`, to: `[${to}]` })).toEqual(
        list.toSpliced(from, 1).toSpliced(to, 0, list[from]),
      );
    }),
  );
});

test('a long number stays a number in a patch', () => {
  const query = { ...DEFAULTS, operation: 'move', path: '[0].id', to: '[1].old' };
  expect(loaded(ids).patch(query)).toContain(`"value": ${A}`);
  const typed = { ...query, operation: 'set', path: '[1].old', value: `"${A}"` };
  expect(loaded(ids).patch(typed)).toContain(`"value": "${A}"`);
});

test('a move shows as a removal and an arrival', () => {
  expect(run('[1, 2, 3]', { operation: 'move', path: '[0]', to: '[2]' }).difference.rows).toEqual([
    { path: '[0]', before: '1' },
    { path: '[2]', after: '1' },
  ]);
});

test('a change far down is in the part that is shown', () => {
  const json = JSON.stringify(Array.from({ length: 60_000 }, (_, n) => ({ n })));
  const { result } = run(json, { operation: 'set', path: '[50000].n', value: '"here"' });
  expect([result.cut, marked(result)]).toEqual([true, ['"here"']]);
});

test.each([
  ['cart.itms[*]', 'itms finds nothing in cart. The keys there are items, coupon.'],
  ['crat?.[0]', 'crat finds nothing in the document. The keys there are cart.'],
  ['cart.items[di=1].id', '[di=1] finds nothing in cart.items. Its children have the keys id.'],
  ['cart.items.id', 'id finds nothing in cart.items. It is an array of 1; [*] goes into each.'],
  ['cart.coupon.code', 'code finds nothing in cart.coupon. It is null.'],
  ['$.cart', 'The document has no key $. To start at the root with $, switch on JSONPath.'],
])('%s says why it has no match', (path, miss) => {
  expect(run('{"cart":{"items":[{"id":1}],"coupon":null}}', { path }).miss).toBe(miss);
});

test('an append is no miss', () => {
  const { miss, difference } = run('[]', { operation: 'set', path: '[+]' });
  expect([miss, difference.count]).toEqual([undefined, 1]);
});
