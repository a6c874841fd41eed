import { batchWorkloads, reduxBatchWorkload } from './batches';
import { hotPathWorkloads } from './hot-paths';
import { immutableWorkloads } from './immutable';
import { jsonPathWorkloads } from './jsonpath';
import { listWorkloads } from './lists';
import { applicationWorkloads, cacheWorkloads } from './paths';
import { reduxWorkload } from './redux';
import { rowWorkloads } from './rows';
import { scalingWorkloads } from './scaling';
import { typeWorkloads } from './types';
import { warmUpWorkloads } from './warm-up';
import { wideTypeWorkloads } from './wide-type';
import type { Workload } from './workload';

/** The workloads, by the section of the performance page that shows them. */
export const sections = {
  application: applicationWorkloads,
  caches: [...cacheWorkloads, ...hotPathWorkloads],
  rows: rowWorkloads,
  batches: [...batchWorkloads, ...listWorkloads],
  adapters: [reduxWorkload, reduxBatchWorkload, ...immutableWorkloads],
  jsonpath: jsonPathWorkloads,
  types: [...typeWorkloads, ...wideTypeWorkloads],
} satisfies Record<string, Workload[]>;

export const workloads: Workload[] = [
  ...Object.values(sections).flat(),
  ...warmUpWorkloads,
  ...scalingWorkloads,
];
