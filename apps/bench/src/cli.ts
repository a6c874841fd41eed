import { labelOf } from './contenders/contender';
import { type Plan, planOf, usage } from './plan';
import { run } from './run';

function readPlan(): Plan {
  try {
    return planOf(process.argv.slice(2));
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`);
    process.exit(2);
  }
}

const plan = readPlan();
if (plan.action === 'help') {
  console.log(usage);
} else if (plan.action === 'list') {
  for (const { workload, entrants } of plan.heats) {
    console.log(`${workload.id}: ${workload.title}`);
    for (const each of entrants) console.log(`  ${each.id.padEnd(22)}${labelOf(each)}`);
  }
} else if (!(await run(plan))) {
  process.exitCode = 1;
}
