import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { inBench } from '../src/folders';
import { chart } from '../src/report/chart';
import { lossesTable } from '../src/report/losses';
import { describeMachine } from '../src/report/machine';
import { fillPage } from '../src/report/page';
import { scalingTable } from '../src/report/scaling';
import { sizesTable } from '../src/report/sizes';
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
    [80, '0.80', 'met'],
    [80.1, '0.81', '**missed**'],
  ])('%d ns is set against the fastest peer of its kind', (core, ratio, result) => {
    const { rows } = targetsTable([raceOf('get', { core, lodash: 100, dlv: 200, effect: 10 })]);
    expect(rows.map((row) => row.slice(3))).toEqual([['100 ns', ratio, '0.80', result]]);
  });

  test('a size under its ceiling can still miss its target', () => {
    const size = { from: 'a', names: '*', minified: 9, gzipped: 5, ceiling: 6, target: 4 };
    expect(sizesTable([size]).rows[0].at(-1)).toBe('**missed**');
  });
});

test('every peer that is ahead is reported, and hand-written code is no peer', () => {
  const race = raceOf('get', { core: 60, 'core:optic': 20, effect: 30, lodash: 90, hand: 5 });
  expect(lossesTable([race]).rows).toEqual([
    [race.title, '@pathlens/core, string', 'effect, optic (2.00)'],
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
  const svg = chart([raceOf('get', { hand: 10, effect: 20, core: 20, lodash: 40, dlv: 9000 })]);
  const widths = [...svg.matchAll(/ bar".*?width="(\d+)"/g)].map(([, width]) => Number(width));
  expect(widths).toEqual([46, 93, 93, 185, 370]);
  expect(svg.match(/class="cut"/g)).toHaveLength(1);
});

describe('the page', () => {
  const page = readFileSync(inBench('../../docs/performance.md'), 'utf8');
  const races = workloads.map(({ id }) => raceOf(id));
  const results = { machine: describeMachine(), races, sizes: [] };
  const prose = (text) => text.replace(/<!-- bench:(\w+) -->.*?<!-- \/bench:\1 -->/gs, '');

  test('keeps its prose, and comes out the same a second time', () => {
    const filled = fillPage(page, results);
    expect(filled).toContain('### Redux dispatch');
    expect(filled).toContain(`Node ${process.versions.node}`);
    expect(prose(filled)).toBe(prose(page));
    expect(fillPage(filled, results)).toBe(filled);
  });

  test('is refused if a marker is lost', () => {
    const broken = page.replace('<!-- /bench:targets -->', '');
    expect(() => fillPage(broken, results)).toThrow('bench:targets');
  });
});
