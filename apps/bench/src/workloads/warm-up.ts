import { do_not_optimize } from 'mitata';
import { coreLens } from '../contenders/lenses';
import { setters } from '../contenders/sets';
import { mixedCases } from '../data/shapes';
import { setting } from './path-jobs';
import { type Workload, workload } from './workload';

/** The first calls of one path, building or compiling it included, in a program that already writes. */
function firstCalls(calls: number): Workload {
  const title = `The first ${calls.toLocaleString('en')} calls of one path`;
  const contenders = setters.filter(({ id }) => id === 'core:optic' || id === 'core:compiled');
  return workload(
    { id: `warm-${calls}`, title, rounds: 3, once: true },
    contenders,
    async (writer, small) => {
      const { set } = await import('@pathlens/core');
      const [measured, ...others] = mixedCases();
      const lenses = others.map(await coreLens());
      for (let pass = small ? 1 : 3000; pass > 0; pass--) {
        for (const [at, lens] of lenses.entries())
          do_not_optimize(set(others[at].source, lens, -pass));
      }
      return {
        operations: calls,
        run() {
          const write = writer(measured);
          for (let call = 1; call <= calls; call++) do_not_optimize(write(measured.source, -call));
        },
        verify: () => setting.check(writer(measured), measured),
      };
    },
  );
}

export const WARM_UP_CALLS: readonly number[] = [100, 1000, 3000, 10_000, 30_000, 100_000];

export const warmUpWorkloads: Workload[] = WARM_UP_CALLS.map(firstCalls);
