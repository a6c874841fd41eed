import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCapped } from './limits/capped';
import { batches, forms, patches, queries } from './limits/short-inputs';

// Patches, actions, queries and form fields come from other people. Each must give its result or a
// `PathError` within the memory and the time that limits/capped.ts allows.

const times = (length, itemAt) => Array.from({ length }, (_, at) => itemAt(at));

const rootCopies = times(26, (at) => ({ op: 'copy', from: '', path: `/${at}` }));
const inserts = times(26, () => ({ type: 's/insert', payload: { path: 'x[*]', value: 0 } }));
const deepInserts = times(30, () => ({
  type: 's/insert',
  payload: { path: '**[0]', value: [[], [], []] },
}));
const paddings = times(30, (at) => ({
  type: 's/set',
  payload: { path: `k${at}[9999]`, value: 0 },
}));
const repeats = `$${'[0,0,0,0,0,0,0,0,0]'.repeat(5)}[*]`;
const deep = times(400, Number).reduce((inner) => [inner], 0);
const numbers = [[[[[times(150, Number)]]]]];

// An anchor keeps the engine from its shortcuts.
const slowPatterns = times(45, (at) => `a{0,${999 - at}}a{0,999}[bc]$`);
const searches = slowPatterns.slice(0, 20).map((pattern) => `search(@, '${pattern}')`);
const longText = 'a'.repeat(900);

const SAMPLES = [
  ['copies of the root', 'patch', {}, rootCopies, 'limit'],
  ['copies of the root, in place', 'patch in place', {}, rootCopies, 'limit'],
  ['inserts that double a list', 'batch', { x: [0] }, inserts, 'limit'],
  ['inserts into every list', 'batch', { x: times(150, () => []) }, deepInserts, 'limit'],
  ['padding in each action', 'batch', {}, paddings, 'limit'],
  ['the paths of repeated selectors', 'locate', numbers, repeats, 'limit'],
  ['the values of repeated selectors', 'query', numbers, repeats, 'result'],
  [
    'searches below searches',
    'getAll by query',
    deep,
    `$${'..[::-1][0,0,0]'.repeat(130)}`,
    'limit',
  ],
  ['a pattern that backtracks', 'query', [`${'a'.repeat(50)}!`], "$[?match(@, '(a+)+')]", 'result'],
  [
    'that pattern in the data',
    'query',
    ['(a+)+', `${'a'.repeat(50)}!`],
    '$[?match(@, $[0])]',
    'result',
  ],
  ['many slow patterns', 'query', [longText], `$[?${searches.join('||')}]`, 'limit'],
  ['those in the data', 'query', [longText, ...slowPatterns], '$[?search($[0], @)]', 'limit'],
  [
    'one match, many times',
    'query',
    [[[[[['a'.repeat(28)]]]]]],
    `$${'[0,0,0,0,0,0,0,0,0,0]'.repeat(5)}[?search(@, '(a?){32}[bc]$')]`,
    'result',
  ],
  ['a long pattern', 'query', ['aaa'], `$[?match(@, '${'a?'.repeat(10_000)}')]`, 'result'],
  ['a form name of 9 MB', 'form', null, [[`a${'[a]'.repeat(3_000_000)}`, 'x']], 'limit'],
];

test('inputs that are known to multiply stay within the caps', async () => {
  const outcomes = await runCapped(SAMPLES.map(([, use, data, input]) => ({ use, data, input })));
  expect(outcomes.map((outcome, at) => [SAMPLES[at][0], outcome])).toEqual(
    SAMPLES.map(([name, , , , outcome]) => [name, outcome]),
  );
});

test.each([
  ['patches', patches, 200],
  ['batches', batches, 100],
  ['form fields', forms, 200],
  ['queries', queries, 60],
])('short %s stay within the caps', async (_, arbitrary, count) => {
  const inputs = fc.sample(arbitrary, count);
  const outcomes = await runCapped(inputs);
  const crashes = outcomes.flatMap((outcome, at) =>
    outcome.startsWith('crash') ? [`${outcome}: ${JSON.stringify(inputs[at])}`] : [],
  );
  expect(crashes).toEqual([]);
  // Inputs that were all refused as malformed would show nothing.
  expect(outcomes).toEqual(expect.arrayContaining(['result', 'limit']));
});
