import { parseArgs } from 'node:util';
import { workloads } from '../workloads';
import { type HeapUse, heapUse } from './heap';
import { type Timing, timeOnce, timeSteady } from './time';

// The program that measures one contender on one workload, and prints a `Round` as JSON.

export interface Round extends Timing {
  heap?: HeapUse;
  instantiations?: number;
}

// Node's own `process.env` is slow to read, and some peers read it on every call. An application's
// bundler removes those reads; a plain object makes them as good as free.
process.env = { ...process.env, NODE_ENV: 'production' };

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    ms: { type: 'string', default: '2000' },
    small: { type: 'boolean', default: false },
    verify: { type: 'boolean', default: false },
  },
});
const [workloadId, contenderId] = positionals;
const chosen = workloads.find(({ id }) => id === workloadId);
if (!chosen) throw new Error(`There is no workload "${workloadId}"`);

const job = await chosen.start(contenderId, values.small);
const round: Round =
  chosen.once || values.small ? timeOnce(job) : await timeSteady(job, Number(values.ms));
if (values.verify) {
  round.instantiations = job.instantiations?.();
  // Only V8 has the profiler that reads the heap.
  if (chosen.memory && !process.versions.bun) round.heap = heapUse(job);
  job.verify();
}
console.log(JSON.stringify(round));
