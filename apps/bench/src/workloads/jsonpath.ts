import { queriers, queryUpdaters, type Selection } from '../contenders/jsonpath';
import { type Row, type Table, tableOf } from '../data/rows';
import { mustEqual } from './expected';
import { type Workload, workload } from './workload';

/** A selection of ids, with the rows that have them. */
interface Case extends Selection {
  name: string;
  selects(row: Row): boolean;
}

const CASES: Case[] = [
  { name: 'deep', query: '$..id', path: '**.id', selects: () => true },
  {
    name: 'filter',
    query: '$.rows[?@.stats.score > 5000].id',
    path: 'rows[stats.score>5000].id',
    selects: (row) => row.stats.score > 5000,
  },
];

/** The bonus puts half of the scores over 5,000. */
const tableFor = (small: boolean): Table => tableOf(small ? 600 : 10_000, 4501);

const reading = (selection: Case): Workload =>
  workload(
    {
      id: `jsonpath-${selection.name}`,
      title: `JSONPath ${selection.name} read, 10,000 rows`,
      rounds: 7,
    },
    queriers,
    (querier, small) => {
      const table = tableFor(small);
      const read = querier(selection);
      const ids = table.rows.filter(selection.selects).map((row) => row.id);
      return {
        operations: 1,
        run: () => read(table),
        verify: () => mustEqual(read(table), ids, 'the values'),
      };
    },
  );

const writing = (selection: Case): Workload =>
  workload(
    {
      id: `jsonpath-${selection.name}-write`,
      title: `JSONPath ${selection.name} write, 10,000 rows`,
      rounds: 7,
    },
    queryUpdaters,
    (updater, small) => {
      const table = tableFor(small);
      const update = updater(selection, (id) => id + 1);
      return {
        operations: 1,
        run: () => update(table),
        verify() {
          const rows = table.rows.map((row) =>
            selection.selects(row) ? { ...row, id: row.id + 1 } : row,
          );
          mustEqual(update(table), { ...table, rows }, 'the updated rows');
          mustEqual(table, tableFor(small), 'the input was changed');
        },
      };
    },
  );

export const jsonPathWorkloads: Workload[] = [...CASES.map(reading), ...CASES.map(writing)];
