import { allInOneNames } from '../../../../build/assemble';
import type { Size } from '../budgets/bundle';
import type { Table } from './table';
import { count } from './units';

const bytes = (value?: number): string => (value ? `${count(value)} B` : '');

/** The sizes beside their goals. */
export function budgetsTable(sizes: Size[]): Table {
  return {
    head: ['import', 'minified', 'and gzipped', 'goal'],
    rows: sizes.map(({ names, from, minified, gzipped, target }) => [
      `\`${names}\` from \`${allInOneNames(from)}\``,
      bytes(minified),
      bytes(gzipped),
      bytes(target) + (target && gzipped > target ? ' (missed)' : ''),
    ]),
    labels: 1,
  };
}
