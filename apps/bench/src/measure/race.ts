import type { Entrant } from '../contenders/contender';
import type { Workload } from '../workloads/workload';
import type { HeapUse } from './heap';
import { runRound } from './process';
import type { Round } from './worker';

/** One contender's rounds, summed up. Times are in nanoseconds an operation. */
export interface Standing extends Entrant {
  /** The best round, which other load on the machine has disturbed least. */
  time: number;
  /** The slowest round less the fastest, over the fastest. One round has none. */
  spread?: number;
  /** The best round's lower quartile. */
  quartile: number;
  heap?: HeapUse;
  instantiations?: number;
}

/** A workload's results, fastest first. */
export interface Race {
  id: string;
  title: string;
  standings: Standing[];
  failures: { id: string; reason: string }[];
}

export interface Heat {
  workload: Workload;
  entrants: Entrant[];
  rounds: number;
  milliseconds: number;
  /** The Node or Bun that runs the contenders, if not this one. */
  engine?: string;
}

/** Drafts of a million rows take this long. More rounds of them would double the whole run. */
const ONE_ROUND_ABOVE_NS = 2e9;

export function summarise({ id, form, use }: Entrant, rounds: Round[]): Standing {
  const times = rounds.map(({ time }) => time).sort((a, b) => a - b);
  const last = times.length - 1;
  const [time] = times;
  const quartile = Math.min(...rounds.map((round) => round.quartile));
  const { heap, instantiations } = rounds[0];
  const spread = last ? (times[last] - times[0]) / time : undefined;
  return { id, form, use, time, spread, quartile, heap, instantiations };
}

/** Every contender runs once in each round, and every other round is reversed, to cancel drift. */
export async function race(
  { workload, entrants, rounds, milliseconds, engine }: Heat,
  onStart: (entrant: Entrant, round: number) => void,
): Promise<Race> {
  const running = new Map(entrants.map((entrant) => [entrant, [] as Round[]]));
  const failures: Race['failures'] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [entrant, done] of round % 2 ? [...running].reverse() : [...running]) {
      onStart(entrant, round);
      if (round > 0 && !workload.once && done[0].time > ONE_ROUND_ABOVE_NS) continue;
      try {
        const options = { engine, milliseconds, small: false, verify: round === 0 };
        done.push(await runRound(workload.id, entrant.id, options));
      } catch (error) {
        running.delete(entrant);
        failures.push({ id: entrant.id, reason: (error as Error).message });
      }
    }
  }
  const standings = [...running].map(([entrant, done]) => summarise(entrant, done));
  standings.sort((a, b) => a.time - b.time);
  return { id: workload.id, title: workload.title, standings, failures };
}
