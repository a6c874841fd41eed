import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bundles } from '../src/budgets/limits';
import { blocksOf, fillPage, PAGES, RESULTS } from '../src/report/page';
import { everydayTable, fullTable, missesTable, summaryOf } from '../src/report/rows';
import { duration } from '../src/report/units';

const row = (name, size, ratio, more = {}) => ({
  name,
  size,
  ratio,
  goal: 1,
  everyday: true,
  bestPeer: 'immer, frozen',
  times: { pathlens: ratio, 'immer, frozen': 1 },
  ...more,
});

test('the mean is geometric', () => {
  expect(summaryOf([row('a', 1, 0.25), row('b', 1, 4), row('c', 1, 1)])).toBe(
    'The geometric mean of 3 ratios is 1.00. 1 are above 1, and 1 above 1.5.',
  );
});

test('the manual has one line for each everyday job', () => {
  const rows = [row('a', 10, 2), row('a', 10_000, 0.5), row('b', 10, 1, { everyday: false })];
  expect(everydayTable(rows).rows).toEqual([['a', 'immer', '2.00', '0.50']]);
});

test('a narrow miss is a miss, and has its profile', () => {
  const results = { Node: [row('a', 1, 1), row('b', 1, 1.001, { profile: ['walk 90%'] })] };
  expect(fullTable(results).rows.map((cells) => cells.at(-1))).toEqual(['1.00', '1.00 (missed)']);
  expect(missesTable(results).rows).toEqual([['b (1)', 'walk 90%', 'Node', '1.00']]);
});

test('times have three digits', () => {
  expect([5, 999.7, 1.234e6].map(duration)).toEqual(['5.00 ns', '1.00 µs', '1.23 ms']);
});

test('the stored results fill every marker, and keep the prose', () => {
  const pages = PAGES.map((file) => readFileSync(file, 'utf8')).join('\n');
  const sizes = bundles.map((each) => ({ ...each, minified: 2, gzipped: 1 }));
  const blocks = blocksOf(JSON.parse(readFileSync(RESULTS, 'utf8')), sizes);
  const prose = (text) => text.replace(/<!-- bench:.*?<!-- \/bench -->/gs, '');
  expect(prose(fillPage(pages, blocks))).toBe(prose(pages));
  expect(() => fillPage(pages.replace('<!-- /bench -->', ''), blocks)).toThrow('lacks its');
  expect(() => fillPage('<!-- bench:nothing --><!-- /bench -->', blocks)).toThrow('no figure');
});
