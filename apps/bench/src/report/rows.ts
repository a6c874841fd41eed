import type { Row } from '../measure/worker';
import type { Table } from './table';
import { count, duration, ratio } from './units';

/** The rows of each engine that has been measured, by its name. */
export type Results = Record<string, Row[]>;

/** A row for the terminal. */
export function lineOf(row: Row): string {
  const times = Object.entries(row.times).map(([who, time]) => `${who} ${duration(time)}`);
  const line = `${ratio(row.ratio).padStart(6)}  ${row.name} (${count(row.size)}): ${times.join('; ')}`;
  return row.profile ? `${line}\n        ${row.profile.join(', ')}` : line;
}

export function geometricMean(rows: readonly Row[]): number {
  return Math.exp(rows.reduce((sum, row) => sum + Math.log(row.ratio), 0) / rows.length);
}

export function summaryOf(rows: readonly Row[]): string {
  const above = (limit: number): number => rows.filter((row) => row.ratio > limit).length;
  const mean = ratio(geometricMean(rows));
  return `The geometric mean of ${rows.length} ratios is ${mean}. ${above(1)} are above 1, and ${above(1.5)} above 1.5.`;
}

/** For the manual: a line for each everyday job, with its smallest and its largest size. */
export function everydayTable(rows: readonly Row[]): Table {
  const names = new Set(rows.filter((row) => row.everyday).map((row) => row.name));
  const lines = [...names].map((name) => {
    const sizes = rows.filter((row) => row.name === name);
    const peers = new Set(sizes.map((row) => row.bestPeer.split(',')[0]));
    const large = sizes.length > 1 ? ratio(sizes[sizes.length - 1].ratio) : '';
    return [name, [...peers].join(', '), ratio(sizes[0].ratio), large];
  });
  return { head: ['Job', 'Fastest peer', 'Small data', 'Large data'], rows: lines, labels: 2 };
}

/** Every row of the first engine, with the ratio on each of the engines. */
export function fullTable(results: Results): Table {
  const engines = Object.values(results);
  const verdict = (row?: Row): string =>
    row ? ratio(row.ratio) + (row.ratio > row.goal ? ' (missed)' : '') : '';
  return {
    head: ['job', 'fastest peer', 'size', 'ours', 'theirs', 'goal', ...Object.keys(results)],
    rows: engines[0].map(({ name, size, bestPeer, times, goal }) => [
      name,
      bestPeer,
      count(size),
      duration(times.pathlens),
      duration(times[bestPeer]),
      ratio(goal),
      ...engines.map((rows) => verdict(rows.find((row) => row.name === name && row.size === size))),
    ]),
    labels: 2,
  };
}

/** Each row that misses its goal, worst first, with its profile on the first engine that misses. */
export function missesTable(results: Results): Table {
  const misses = new Map<string, [engine: string, row: Row]>();
  for (const [engine, rows] of Object.entries(results)) {
    for (const row of rows) {
      const title = `${row.name} (${count(row.size)})`;
      if (row.ratio > row.goal && row.profile && !misses.has(title))
        misses.set(title, [engine, row]);
    }
  }
  return {
    head: ['job', 'where our time goes', 'engine', 'ratio'],
    rows: [...misses]
      .sort(([, [, a]], [, [, b]]) => b.ratio - a.ratio)
      .map(([title, [engine, row]]) => [
        title,
        `${row.profile?.join(', ')}`,
        engine,
        ratio(row.ratio),
      ]),
    labels: 3,
  };
}
