import { documentCalls } from '../contenders/documents';
import { liveCalls } from '../contenders/live';
import { mustEqual } from './expected';
import { type Workload, workload } from './workload';

function documents(id: string, length: number): Workload {
  const title = `${length.toLocaleString('en')} rows`;
  return workload(
    { id, title, rounds: 3, memory: true },
    [...liveCalls, ...documentCalls],
    (call, small) => {
      const { run, expected } = call(small ? 50 : length);
      return { operations: 1, run, verify: () => mustEqual(run(), expected(), 'the document') };
    },
  );
}

/** Functions that work on a table, and on one ten times as long. */
export const scalingWorkloads: [Workload, Workload] = [
  documents('scale-2k', 2000),
  documents('scale-20k', 20_000),
];
