import type { Size } from '../budgets/bundle';
import type { Race } from '../measure/race';
import { sections } from '../workloads';
import { chart } from './chart';
import { lossesTable } from './losses';
import { scalingTable } from './scaling';
import { sizesTable } from './sizes';
import { standingsTable } from './standings';
import { asMarkdown } from './table';
import { targetsTable } from './targets';

export interface Results {
  machine: string;
  races: Race[];
  sizes: Size[];
}

export const CHART_FILE = 'performance.svg';
const CHARTED = ['get', 'set', 'assign', 'rows-10k'];

function blocksOf({ machine, races, sizes }: Results): Record<string, string> {
  const losses = lossesTable(races);
  const tables = Object.entries(sections).map(([name, workloads]) => [
    name,
    races
      .filter((race) => workloads.some(({ id }) => id === race.id))
      .map((race) => `### ${race.title}\n\n${asMarkdown(standingsTable(race))}`)
      .join('\n\n'),
  ]);
  return {
    chart: `![Bar chart of the times in the tables below](./${CHART_FILE})`,
    targets: asMarkdown(targetsTable(races)),
    sizes: asMarkdown(sizesTable(sizes)),
    losses: losses.rows.length ? asMarkdown(losses) : 'No peer was ahead in this run.',
    ...Object.fromEntries(tables),
    scaling: asMarkdown(scalingTable(races)),
    machine,
  };
}

/** Replaces what stands between each pair of markers, and keeps the prose around them. */
export function fillPage(page: string, results: Results): string {
  return Object.entries(blocksOf(results)).reduce((text, [name, block]) => {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
    const [from, to] = [text.indexOf(open), text.indexOf(close)];
    if (from < 0 || to < from) throw new Error(`The page lacks the markers ${open} and ${close}`);
    return `${text.slice(0, from)}${open}\n\n${block}\n\n${text.slice(to)}`;
  }, page);
}

export function pageChart({ races }: Results): string {
  return chart(races.filter(({ id }) => CHARTED.includes(id)));
}
