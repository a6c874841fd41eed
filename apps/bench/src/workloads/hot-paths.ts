import { do_not_optimize } from 'mitata';
import type { Contender } from '../contenders/contender';
import { readers } from '../contenders/reads';
import { setters } from '../contenders/sets';
import { distinctCases } from '../data/shapes';
import { inTurn, reading, setting, type Task } from './path-jobs';
import { type Workload, workload } from './workload';

// The two sides of compiling by use: many paths that all run often, and paths that stop too early.

const OURS = ['core', 'pathlens-compile'];
/** The usual warm-up is too short to make this many paths hot. */
const PASSES_TO_WARM = 10_000;

const only = <I>(contenders: Contender<I>[], ids: string[]): Contender<I>[] =>
  contenders.filter(({ id }) => ids.includes(id));

function manyHot<I>(id: string, verb: string, task: Task<I>, contenders: Contender<I>[]): Workload {
  const description = { id, title: `${verb}, 500 hot paths`, rounds: 3 };
  return workload(description, contenders, (implementation, small) => {
    const job = inTurn(task, implementation, distinctCases(small ? 8 : 500));
    for (let pass = 0; pass < PASSES_TO_WARM; pass++) job.run();
    return job;
  });
}

function hundredCalls<I>(id: string, verb: string, task: Task<I>, all: Contender<I>[]): Workload {
  const description = { id, title: `${verb}, 100 calls of each new path`, rounds: 7, once: true };
  return workload(description, only(all, OURS), (implementation, small) => {
    const bind = task.bind(implementation);
    const cases = distinctCases(small ? 9 : 6000);
    const use = (some: typeof cases): void => {
      for (const each of some) {
        const call = bind(each);
        for (let count = 1; count <= 100; count++) do_not_optimize(call(each.source, -count));
      }
    };
    // The first third warm up the library's code.
    const fresh = cases.splice(cases.length / 3);
    use(cases);
    return {
      operations: fresh.length * 100,
      run: () => use(fresh),
      verify: () => task.check(bind(fresh[0]), fresh[0]),
    };
  });
}

export const hotPathWorkloads: Workload[] = [
  manyHot('many-get', 'Read', reading, only(readers, [...OURS, 'lodash', 'dlv:keys'])),
  manyHot('many-set', 'Immutable set', setting, only(setters, [...OURS, 'effect'])),
  hundredCalls('hundred-get', 'Read', reading, readers),
  hundredCalls('hundred-set', 'Immutable set', setting, setters),
];
