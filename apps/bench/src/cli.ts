import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measureSizes } from './budgets/bundle';
import { sizesOf } from './job';
import { measure, nameOf } from './measure/process';
import type { Row } from './measure/worker';
import { writePages } from './report/page';
import { lineOf, summaryOf } from './report/rows';
import { budgetsTable } from './report/sizes';
import { asText } from './report/table';
import { buildTopics, jobsOf, topics } from './topics';

const usage = `Usage: bench [topic...] [--job text] [--size n] [--rounds n] [--profile] [--engine file]

A run of every job, with the usual rounds, rewrites the figures in the docs. Any other only prints.

  topic      ${topics.join(' ')}, or "bundles" for the sizes of bundles
  --job      only the jobs whose name or covered functions hold this text
  --size     only this size
  --rounds   turns for each contender (default: 9)
  --profile  show where our time goes, also for a job that meets its goal
  --engine   the executable of another Node, or of Bun`;

const { positionals: names, values } = parseArgs({
  // npm drops the `--` before a script's arguments, and pnpm passes it on.
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
  allowPositionals: true,
  options: {
    job: { type: 'string' },
    size: { type: 'string' },
    rounds: { type: 'string' },
    profile: { type: 'boolean', default: false },
    engine: { type: 'string', default: process.execPath },
    help: { type: 'boolean', short: 'h' },
  },
});
if (values.help || names.some((name) => name !== 'bundles' && !topics.includes(name))) {
  console.log(usage);
  process.exit(values.help ? 0 : 2);
}

const engine = resolve(process.env.INIT_CWD ?? '', values.engine);
const chosen = topics.filter((topic) => !names.length || names.includes(topic));
const isFullRun = !names.length && !values.job && !values.size && !values.rounds;
const rows: Row[] = [];

await buildTopics(chosen);
for (const topic of chosen) {
  for (const job of await jobsOf(topic)) {
    if (![job.name, ...job.covers].join().includes(values.job ?? '')) continue;
    for (const size of values.size ? [Number(values.size)] : sizesOf(job)) {
      const settings = { rounds: Number(values.rounds ?? 9), profile: values.profile };
      try {
        const row = await measure(engine, { topic, name: job.name, size, ...settings });
        rows.push(row);
        console.log(lineOf(row));
      } catch (error) {
        console.log(`FAILED ${job.name} (${size}): ${(error as Error).message}`);
        process.exitCode = 1;
      }
    }
  }
}
if (rows.length) console.log(`\n${summaryOf(rows)}`);
else if (chosen.length && !process.exitCode) throw new Error('No job was selected');

if (isFullRun || names.includes('bundles')) {
  const sizes = await measureSizes();
  console.log(`\n${asText(budgetsTable(sizes))}`);
  if (isFullRun && !process.exitCode) await writePages(nameOf(engine), rows, sizes);
}
