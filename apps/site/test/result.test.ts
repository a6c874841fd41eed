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
const marked = ({ text, marks = [] }) =>
  Array.from(within(marks, 0, text.length), (ends) => text.slice(...ends));

const years = '{"name":"x","2024":1.50,"2023":"\\u00e9"}';
const [A, B] = ['12345678901234567890', '12345678901234567891'];
const ids = `[{"id":${A}},{"id":${B}}]`;

test.each([
  [years, 'set', 'name', '{"name":1.0,"2024":1.50,"2023":"\\u00e9"}', ['1.0']],
  [years, 'remove', 'name', '{"2024":1.50,"2023":"\\u00e9"}', ['{']],
  [years, 'get', '2024', '1.50', []],
  [years, 'entries', '2024', '[[["2024"], 1.50]]', []],
  ['[2.0, 3.0]', 'insert', '[1]', '[2.0, 1.0, 3.0]', ['1.0']],
  ['[2.0, 3.0]', 'move', '[0]', '[3.0, 2.0]', ['[', '2.0']],
  [ids, 'getAll', `[id=${Number(B)}].id`, `[${A}, ${B}]`, []],
  [ids, 'getAll', `[id="${B}"].id`, '[]', []],
  ["{ b: 'x', 1: 1.0 }", 'get', '', '{ "b": "x", "1": 1.0 }', []],
])('in %s, %s of %s leaves the rest as it was written', (json, operation, path, text, marks) => {
  const { result, problem } = run(json, { operation, path, value: '1.0', to: '[+]' });
  expect([problem, result.text, marked(result)]).toEqual([undefined, text, marks]);
});

test.each([
  ['jsonpath', '$[?@.n > 0]', '{"n":0}', ['[0]', '[2]', '[4]']],
  ['jsonpath', '$[0, 2]', '{"n":1}', ['[0]', '[3]']],
  ['native', '[1]', '{"n":1}', ['[1]']],
])('an insert by %s at %s shows only what it adds', (syntax, path, value, paths) => {
  const query = { operation: 'insert', syntax, path, value };
  const { rows } = run('[{"n":1},{"n":2},{"n":3}]', query).difference;
  expect(rows.map((row) => [row.path, row.before])).toEqual(paths.map((at) => [at, undefined]));
});

test('a long number keeps its digits in a patch', () => {
  const query = { ...DEFAULTS, operation: 'move', path: '[0]', to: '[+]' };
  expect(loaded(ids).patch(query)).toContain(`"id": ${A}`);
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

test.each([
  { path: `[id="${A}"]` },
  { path: `[id != '${A}']`, operation: 'remove' },
  { path: `[id="${A}"]!.n`, operation: 'set' },
  { path: `$[?@.id == "${A}"]`, syntax: 'jsonpath' },
  { path: '[1]', operation: 'move', to: `[id="${A}"]` },
])('%j is told that the document has a number where it has text', (query) => {
  expect(run(ids, query).warning).toMatch(/as text, but the document has it as a number/);
});

test('both ways that the warning names find the row, and get no warning', () => {
  const [, rounded] = /filter by (\d+)/.exec(run(ids, { path: `[id="${A}"]` }).warning);
  const outcomes = [
    run(ids.replace(A, `"${A}"`), { path: `[id="${A}"]` }),
    run(`[{"id":${A}}]`, { path: `[id=${rounded}]` }),
  ];
  for (const { matches, warning } of outcomes)
    expect([matches.count, warning]).toEqual([1, undefined]);
});

test('a move to the same place is no change', () => {
  expect(run('[1, 2]', { operation: 'move', path: '[1]', to: '[+]' }).difference.count).toBe(0);
});
