import type { Size } from '../budgets/bundle';
import type { Race, Standing } from '../measure/race';
import { sections } from '../workloads';
import { WARM_UP_CALLS } from '../workloads/warm-up';
import { lossesTable } from './losses';
import { scalingTable } from './scaling';
import { sizesTable } from './sizes';
import { standingsTable } from './standings';
import { asMarkdown } from './table';
import { count, duration, memory, ratio } from './units';

export interface Results {
  machine: string;
  races: Race[];
  sizes: Size[];
}

/** Text that stands on lines of its own between its markers. */
export const apart = (text: string): string => `\n\n${text}\n\n`;

/** What a full run writes into the docs, by the name of its markers. */
export function blocksOf({ machine, races, sizes }: Results): Record<string, string> {
  const standing = (workload: string, contender: string): Standing =>
    races
      .find(({ id }) => id === workload)
      ?.standings.find(({ id }) => id === contender) as Standing;
  const losses = lossesTable(races);
  const tables = Object.entries(sections).map(([name, workloads]) => [
    name,
    races
      .filter((race) => workloads.some(({ id }) => id === race.id))
      .map((race) => `### ${race.title}\n\n${asMarkdown(standingsTable(race))}`)
      .join('\n\n'),
  ]);
  const warmUp = WARM_UP_CALLS.map((calls) => {
    const [compiled, plain] = ['core:compiled', 'core:optic'].map((id) =>
      standing(`warm-${calls}`, id),
    );
    return [count(calls), ratio(compiled.time / plain.time)];
  });
  const blocks: Record<string, string> = {
    sizes: asMarkdown(sizesTable(sizes)),
    losses: losses.rows.length ? asMarkdown(losses) : 'No peer was ahead in this run.',
    ...Object.fromEntries(tables),
    scaling: asMarkdown(scalingTable(races)),
    warmUp: asMarkdown({ head: ['calls', 'compiled ÷ plain'], rows: warmUp, labels: 0 }),
    machine,
  };
  const setTimes = races.find(({ id }) => id === 'set')?.standings ?? [];
  return Object.fromEntries([
    ...Object.entries(blocks).map(([name, text]) => [name, apart(text)]),
    ...setTimes.map(({ id, time }) => [`time:${id}`, duration(time)]),
    ...sizes.map(({ id, gzipped }) => [`size:${id}`, memory(gzipped)]),
  ]);
}
