import { rowReaders } from '../contenders/row-reads';
import { rowUpdaters } from '../contenders/row-updates';
import { tableOf } from '../data/rows';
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

const collecting = workload(
  { id: 'rows-read', title: 'Read all, 10,000 rows', rounds: 3, memory: true },
  rowReaders,
  (read, small) => {
    const table = tableOf(small ? 50 : 10_000);
    const scores = table.rows.map(({ stats }) => stats.score);
    return {
      operations: 1,
      run: () => read(table),
      verify: () => mustEqual(read(table), scores, 'the scores'),
    };
  },
);

export const rowWorkloads: Workload[] = [
  collecting,
  updating('rows-10k', 10_000, 5),
  updating('rows-100k', 100_000, 3),
  updating('rows-1m', 1_000_000, 3),
];
