import type { Contender, Entrant } from '../contenders/contender';

/** One contender, set up on one workload's data. */
export interface Job {
  /** One pass. It returns or keeps its result, or hands each one to `do_not_optimize`. */
  run(): unknown;
  /** How many operations a pass does. Times are given for one. */
  operations: number;
  /** Throws unless the contender gives the results that all must give. It runs after the timing. */
  verify(): void;
  /** A count that does not depend on timing, read after a pass. */
  instantiations?(): number;
}

interface Description {
  id: string;
  title: string;
  /** How many processes measure each contender. */
  rounds: number;
  /** Time one pass with no warm-up, because a second would find the work cached. */
  once?: boolean;
  /** Also measure the heap during a pass. */
  memory?: boolean;
}

export interface Workload extends Description {
  entrants: Entrant[];
  /** `small` asks for little data, to check results only. */
  start(contender: string, small: boolean): Promise<Job>;
}

export function workload<Implementation>(
  description: Description,
  contenders: Contender<Implementation>[],
  prepare: (implementation: Implementation, small: boolean) => Job | Promise<Job>,
): Workload {
  return {
    ...description,
    entrants: contenders,
    async start(id, small) {
      const chosen = contenders.find((each) => each.id === id);
      if (!chosen) throw new Error(`The workload "${description.id}" has no contender "${id}"`);
      return prepare(await chosen.load(), small);
    },
  };
}
