import { type Batcher, batchers, type Counts, reduxBatchers } from '../contenders/batches';
import type { Contender } from '../contenders/contender';
import { mustEqual } from './expected';
import { type Workload, workload } from './workload';

function countsOf(size: number, written: ReadonlySet<string> = new Set(), value = 0): Counts {
  const ids = Array.from({ length: size }, (_, at) => `k${at}`);
  return { byId: Object.fromEntries(ids.map((id) => [id, { n: written.has(id) ? value : 0 }])) };
}

export function writing(
  id: string,
  title: string,
  contenders: Contender<Batcher>[],
  writes: number,
  size: number,
): Workload {
  return workload({ id, title, rounds: 7 }, contenders, (update) => {
    const ids = Array.from({ length: writes }, (_, at) => `k${(at * size) / writes}`);
    const start = countsOf(size);
    let previous = start;
    let state = start;
    let value = 0;
    const run = (): void => {
      previous = state;
      state = update(state, ids, ++value);
    };
    return {
      operations: 1,
      run,
      verify() {
        // Only a second call shows a contender that copies once and then writes in place.
        while (value < 2) run();
        mustEqual(state, countsOf(size, new Set(ids), value), 'the record');
        mustEqual(
          previous,
          countsOf(size, new Set(ids), value - 1),
          'the state before was changed',
        );
        mustEqual(start, countsOf(size), 'the input was changed');
      },
    };
  });
}

export const batchWorkloads: Workload[] = [
  writing('batch-1', '1 write into 2,000 keys', batchers, 1, 2000),
  writing('batch-100', '100 writes into 2,000 keys', batchers, 100, 2000),
  writing('batch-10k', '10,000 writes into 20,000 keys', batchers, 10_000, 20_000),
];

export const reduxBatchWorkload: Workload = writing(
  'redux-batch',
  'Redux, 100 writes into 2,000 keys',
  reduxBatchers,
  100,
  2000,
);
