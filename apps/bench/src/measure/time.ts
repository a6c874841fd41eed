import { do_not_optimize, measure } from 'mitata';
import type { Job } from '../workloads/workload';

/** Nanoseconds an operation. */
export interface Timing {
  /** The mean, which charges a contender for collecting its garbage. Every ratio uses this. */
  time: number;
  /** The lower quartile, which other load on the machine disturbs less. For tuning only. */
  quartile: number;
}

const SAMPLE_MS = 0.25;
/** A pass this long has warmed itself up within its first few percent. */
const SELF_WARMING_MS = 1000;

/** Makes whole passes, at least one, for `milliseconds`. Returns the milliseconds of one. */
function repeat({ run }: Job, milliseconds: number): number {
  const start = performance.now();
  let passes = 0;
  do {
    do_not_optimize(run());
    passes++;
  } while (performance.now() - start < milliseconds);
  return (performance.now() - start) / passes;
}

function timingOf({ operations }: Job, passMs: number): Timing {
  const time = (passMs * 1e6) / operations;
  return { time, quartile: time };
}

export function timeOnce(job: Job): Timing {
  globalThis.gc?.();
  return timingOf(job, repeat(job, 0));
}

/** Warms up for `milliseconds`, then measures for as long. */
export async function timeSteady(job: Job, milliseconds: number): Promise<Timing> {
  // The collection comes before the warm-up, because a forced one can discard optimised code.
  globalThis.gc?.();
  const passMs = repeat(job, milliseconds);
  if (passMs > Math.max(SELF_WARMING_MS, milliseconds)) return timingOf(job, passMs);
  // A long pass needs no batching, but more time, to meet its share of full collections.
  if (passMs > milliseconds / 4) return timingOf(job, repeat(job, milliseconds * 3));

  const { run, operations } = job;
  // Left to itself, mitata would batch by the time of its first passes and drop the slowest samples.
  const stats = await measure(() => do_not_optimize(run()), {
    gc: false,
    min_cpu_time: milliseconds * 1e6,
    min_samples: 1,
    batch_samples: Math.ceil(SAMPLE_MS / passMs),
    batch_unroll: 1,
    batch_threshold: Number.POSITIVE_INFINITY,
    warmup_threshold: Number.POSITIVE_INFINITY,
    samples_threshold: Number.POSITIVE_INFINITY,
  });
  return { time: stats.avg / operations, quartile: stats.p25 / operations };
}
