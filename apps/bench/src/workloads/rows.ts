import type { Contender } from '../contenders/contender';
import { deepReaders, type RowReader, rowReaders } from '../contenders/row-reads';
import { rowUpdaters } from '../contenders/row-updates';
import { type Row, tableOf } from '../data/rows';
import { mustEqual } from './expected';
import { type Workload, workload } from './workload';

function updating(id: string, length: number, rounds: number): Workload {
  const title = `Modify, ${length.toLocaleString('en')} rows`;
  return workload({ id, title, rounds, memory: true }, rowUpdaters, (updater, small) => {
    const table = tableOf(small ? 50 : length);
    const update = updater((score) => score + 1);
    let updated: unknown;
    return {
      operations: 1,
      run() {
        updated = update(table);
      },
      verify() {
        mustEqual(updated, tableOf(table.rows.length, 1), 'the updated rows');
        mustEqual(table, tableOf(table.rows.length), 'the input was changed');
      },
    };
  });
}

function collecting(
  id: string,
  title: string,
  readers: Contender<RowReader>[],
  wanted: (row: Row) => unknown,
): Workload {
  return workload({ id, title, rounds: 7, memory: true }, readers, (read, small) => {
    const table = tableOf(small ? 50 : 10_000);
    return {
      operations: 1,
      run: () => read(table),
      verify: () => mustEqual(read(table), table.rows.map(wanted), 'the values'),
    };
  });
}

export const rowWorkloads: Workload[] = [
  collecting('rows-read', 'Read all, 10,000 rows', rowReaders, (row) => row.stats.score),
  collecting('rows-deep', 'Read at any depth, 10,000 rows', deepReaders, (row) => row.id),
  updating('rows-10k', 10_000, 7),
  updating('rows-100k', 100_000, 3),
  updating('rows-1m', 1_000_000, 3),
];
