import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { bundles } from '../src/budgets/limits';
import { blocksOf } from '../src/report/blocks';
import { chart } from '../src/report/chart';
import { lossesTable } from '../src/report/losses';
import { describeMachine } from '../src/report/machine';
import { fillPage, markersIn, PAGES } from '../src/report/page';
import { scalingTable } from '../src/report/scaling';
import { budgetsTable } from '../src/report/sizes';
import { targets, targetsTable } from '../src/report/targets';
import { duration } from '../src/report/units';
import { workloads } from '../src/workloads';

function raceOf(id, times) {
  const { title, entrants } = workloads.find((each) => each.id === id);
  const standings = entrants
    .map((each) => ({ ...each, time: times ? times[each.id] : 1, spread: 0, quartile: 1 }))
    .filter(({ time }) => time)
    .sort((a, b) => a.time - b.time);
  return { id, title, standings, failures: [] };
}

describe('targets', () => {
  test('each has both of its sides among the workloads', () => {
    expect(targetsTable(workloads.map(({ id }) => raceOf(id))).rows).toHaveLength(targets.length);
  });

  test.each([
    [85, '0.85', 'met'],
    [85.1, '0.85', 'missed'],
  ])('%d ns is set against the fastest peer of its kind', (core, ratio, result) => {
    const { rows } = targetsTable([raceOf('get', { core, lodash: 100, dlv: 200, effect: 10 })]);
    expect(rows.map((row) => row.slice(3))).toEqual([['100 ns', ratio, '0.85', result]]);
  });

  test('a size under its ceiling can still miss its target', () => {
    const size = { from: 'a', names: '*', minified: 9, gzipped: 5, ceiling: 6, target: 4 };
    expect(budgetsTable([size]).rows[0].at(-1)).toBe('missed');
  });
});

test('every peer that is ahead is reported, and hand-written code is no peer', () => {
  const race = raceOf('get', { core: 60, 'core:optic': 20, effect: 30, lodash: 90, hand: 5 });
  expect(lossesTable([race]).rows).toEqual([
    [race.title, 'pathlens, string', 'effect, optic (2.00)'],
  ]);
});

test('scaling divides the large time by the small', () => {
  const races = [raceOf('scale-2k', { 'core:pick': 2 }), raceOf('scale-20k', { 'core:pick': 25 })];
  expect(scalingTable(races).rows[0].slice(0, 3)).toEqual(['`pick`', '2.00 ns → 25.0 ns', '12.5']);
});

test('times have three digits', () => {
  expect([5, 999.7, 1.234e6, 3e12].map(duration)).toEqual([
    '5.00 ns',
    '1.00 µs',
    '1.23 ms',
    '3,000 s',
  ]);
});

test('bars are to scale, and one that is cut short is marked', () => {
  const svg = chart([raceOf('get', { hand: 10, 'pathlens-lodash': 20, core: 25, lodash: 9000 })]);
  const widths = [...svg.matchAll(/ bar".*?width="(\d+)"/g)].map(([, width]) => Number(width));
  expect(widths).toEqual([25, 50, 63, 250]);
  expect(svg.match(/class="cut"/g)).toHaveLength(1);
});

describe('the pages', () => {
  const pages = PAGES.map((file) => readFileSync(file, 'utf8')).join('\n');
  const races = workloads.map(({ id }) => raceOf(id));
  const sizes = bundles.map((each) => ({ ...each, minified: 2, gzipped: 1 }));
  const blocks = blocksOf({ machine: describeMachine(), races, sizes });
  const prose = (text) => text.replace(/<!-- bench:.*?<!-- \/bench -->/gs, '');

  test('keep their prose, and come out the same a second time', () => {
    const filled = fillPage(pages, blocks);
    expect(filled).toContain('### Redux dispatch');
    expect(filled).toContain(`Node ${process.versions.node}`);
    expect(prose(filled)).toBe(prose(pages));
    expect(fillPage(filled, blocks)).toBe(filled);
  });

  test('have no figure that a run leaves alone, and a place for every table', () => {
    const marked = markersIn(pages);
    expect(marked.filter((name) => !(name in blocks))).toEqual(['headlines']);
    expect(Object.keys(blocks).filter((name) => !/:/.test(name) && !marked.includes(name))).toEqual(
      [],
    );
  });

  test('are refused if a marker is lost', () => {
    expect(() => fillPage(pages.replace('<!-- /bench -->', ''), blocks)).toThrow('lacks its');
  });
});
