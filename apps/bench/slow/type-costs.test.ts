import { expect, test } from 'vitest';
import { INSTANTIATION_CEILING, WIDE_TYPE_CEILING } from '../src/budgets/limits';
import { buildWorker, runRound } from '../src/measure/process';

test('200 typed paths stay under the ceiling of instantiations', async () => {
  await buildWorker();
  const round = await runRound('types', 'core', { milliseconds: 1, small: false, verify: true });
  expect(round.instantiations).toBeGreaterThan(200);
  expect(round.instantiations).toBeLessThanOrEqual(INSTANTIATION_CEILING);
});

test.each(['wide-completion', 'wide-typo'])('%s stays under its ceiling', async (workload) => {
  await buildWorker();
  const round = await runRound(workload, 'core', { milliseconds: 1, small: false, verify: true });
  expect(round.instantiations).toBeLessThanOrEqual(WIDE_TYPE_CEILING);
});
