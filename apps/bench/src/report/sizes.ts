import type { Size } from '../budgets/bundle';
import type { Table } from './table';
import { verdict } from './targets';
import { count } from './units';

const bytes = (value: number): string => `${count(value)} B`;

export function sizesTable(sizes: Size[]): Table {
  return {
    head: ['import', 'minified', 'and gzipped', 'test ceiling', 'target', 'result'],
    rows: sizes.map(({ names, from, minified, gzipped, ceiling, target }) => [
      `\`${names}\` from \`${from}\``,
      ...[minified, gzipped, ceiling].map(bytes),
      ...(target ? [bytes(target), verdict(gzipped <= target)] : ['', '']),
    ]),
    labels: 1,
  };
}
