import { writeFile } from 'node:fs/promises';
import { measureSizes } from './budgets/bundle';
import { inBench } from './folders';
import { buildWorker, nameOf } from './measure/process';
import { type Race, race } from './measure/race';
import type { Plan } from './plan';
import { describeMachine } from './report/machine';
import { writePages } from './report/page';
import { showProgress } from './report/progress';
import { scalingTable } from './report/scaling';
import { budgetsTable } from './report/sizes';
import { standingsTable } from './report/standings';
import { asText, type Table } from './report/table';
import { targetsTable } from './report/targets';

/** Measures and reports. Resolves to whether every contender ran and gave the right results. */
export async function run(plan: Plan): Promise<boolean> {
  const total = plan.heats.reduce((sum, { entrants, rounds }) => sum + entrants.length * rounds, 0);
  const progress = showProgress(total);
  const show = (title: string, table: Table): void => {
    if (table.rows.length) progress.print(`\n${title}\n${asText(table)}`);
  };

  await buildWorker();
  const sizes = plan.sizes ? await measureSizes() : [];
  const races: Race[] = [];
  for (const heat of plan.heats) {
    const result = await race(heat, ({ id }, round) =>
      progress.step(`${heat.workload.id}, round ${round + 1} of ${heat.rounds}: ${id}`),
    );
    races.push(result);
    show(`${result.title} (${result.id})`, standingsTable(result, true));
    for (const { id, reason } of result.failures) progress.print(`  ${id} failed: ${reason}`);
  }
  show('Ten times the data', scalingTable(races));
  show('Bundle size', budgetsTable(sizes));
  show('Targets', targetsTable(races));

  const results = { machine: describeMachine(), races, sizes };
  await writeFile(inBench('dist/results.json'), JSON.stringify(results, null, 2));
  const failed = races.flatMap(({ id, failures }) => failures.map((each) => `${id} ${each.id}`));
  if (failed.length) {
    progress.print(`\nFailed: ${failed.join(', ')}. The docs are unchanged.`);
  } else if (plan.full || plan.headlines) {
    await writePages(nameOf(plan.engine), results, plan.full);
    progress.print('\nWrote the figures into the docs.');
  } else {
    progress.print('\nThis was a partial run, so the docs are unchanged.');
  }
  return failed.length === 0;
}
