import { allInOneNames } from '../../../../build/assemble';
import type { Size } from '../budgets/bundle';
import type { Table } from './table';
import { verdict } from './targets';
import { count } from './units';

const bytes = (value: number): string => `${count(value)} B`;

export function sizesTable(sizes: Size[]): Table {
  return {
    head: ['import', 'minified', 'and gzipped'],
    rows: sizes.map(({ names, from, minified, gzipped }) => [
      `\`${names}\` from \`${allInOneNames(from)}\``,
      ...[minified, gzipped].map(bytes),
    ]),
    labels: 1,
  };
}

/** The sizes beside their limits, for the terminal. */
export function budgetsTable(sizes: Size[]): Table {
  const { head, rows, labels } = sizesTable(sizes);
  return {
    head: [...head, 'test ceiling', 'target', 'result'],
    rows: sizes.map(({ gzipped, ceiling, target }, at) => [
      ...rows[at],
      ceiling ? bytes(ceiling) : '',
      ...(target ? [bytes(target), verdict(gzipped <= target)] : ['', '']),
    ]),
    labels,
  };
}
