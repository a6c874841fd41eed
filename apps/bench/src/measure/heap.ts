import v8 from 'node:v8';
import { do_not_optimize } from 'mitata';
import type { Job } from '../workloads/workload';

/** Bytes, for one pass. */
export interface HeapUse {
  /** The most that the heap held beyond the input: the result, and garbage not yet collected. */
  peak: number;
  /** Everything that was allocated, kept or not. */
  allocated: number;
}

const PASSES = 3;
const DWARFS_THE_COMPILER = 10e6;

/** The heap is fullest just before a collection or at the end, so those readings find the peak. */
function watchPass({ run }: Job): HeapUse {
  do_not_optimize(undefined);
  globalThis.gc?.();
  globalThis.gc?.();
  const profiler = new v8.GCProfiler();
  const before = v8.getHeapStatistics().used_heap_size;
  profiler.start();
  do_not_optimize(run());
  const after = v8.getHeapStatistics().used_heap_size;
  let fullest = after;
  let freed = 0;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    fullest = Math.max(fullest, beforeGC.heapStatistics.usedHeapSize);
    freed += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { peak: fullest - before, allocated: after - before + freed };
}

/** The least of a few passes, since the compiler also allocates, now and then. */
export function heapUse(job: Job): HeapUse {
  let least = watchPass(job);
  for (let pass = 1; pass < PASSES && least.allocated < DWARFS_THE_COMPILER; pass++) {
    const next = watchPass(job);
    if (next.allocated < least.allocated) least = next;
  }
  return least;
}
