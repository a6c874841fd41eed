import { readFile, writeFile } from 'node:fs/promises';
import type { Size } from '../budgets/bundle';
import { inBench } from '../folders';
import type { Row } from '../measure/worker';
import { describeMachine } from './machine';
import { everydayTable, fullTable, missesTable, type Results, summaryOf } from './rows';
import { budgetsTable } from './sizes';
import { asMarkdown } from './table';
import { duration, memory } from './units';

/** The pages that hold figures. */
export const PAGES: string[] = [
  'README.md',
  'docs/performance.md',
  'docs/why.md',
  'apps/bench/results.md',
].map((page) => inBench(`../../${page}`));

/** Each engine is measured by a run of its own, so its rows are kept for the others' runs. */
export const RESULTS: string = inBench('results.json');

/** The README shows this job's times, for one of the calls that it makes. */
export const HEADLINE = { name: 'Write a value by path text', calls: 32 } as const;

const MARKED = /(<!-- bench:(.+?) -->)[\s\S]*?(<!-- \/bench -->)/g;

export const markersIn = (page: string): string[] =>
  Array.from(page.matchAll(/<!-- bench:(.+?) -->/g), (found) => found[1]);

/** Replaces what stands between each pair of markers, and keeps the prose around them. */
export function fillPage(page: string, blocks: Record<string, string>): string {
  return page.replace(MARKED, (old, open, name, close) => {
    if (markersIn(old).length > 1) throw new Error(`${open} lacks its ${close}`);
    if (!Object.hasOwn(blocks, name)) throw new Error(`There is no figure for ${open}`);
    return open + blocks[name] + close;
  });
}

/** Text that stands on lines of its own between its markers. */
const apart = (text: string): string => `\n\n${text}\n\n`;

/** What a run writes into the docs, by the name of its markers. The manual shows the first engine. */
export function blocksOf(results: Results, sizes: Size[]): Record<string, string> {
  const [rows] = Object.values(results);
  const means = Object.entries(results).map(([engine, all]) => `- ${engine}: ${summaryOf(all)}`);
  const headline = Object.entries(rows.find(({ name }) => name === HEADLINE.name)?.times ?? {});
  return {
    everyday: apart(asMarkdown(everydayTable(rows))),
    means: apart(means.join('\n')),
    all: apart(asMarkdown(fullTable(results))),
    misses: apart(asMarkdown(missesTable(results))),
    sizes: apart(asMarkdown(budgetsTable(sizes))),
    machine: apart(describeMachine(rows)),
    ...Object.fromEntries([
      ...headline.map(([who, time]) => [`time:${who}`, duration(time / HEADLINE.calls)]),
      ...sizes.map(({ id, gzipped }) => [`size:${id}`, memory(gzipped)]),
    ]),
  };
}

const threeDigits = (_: string, value: unknown): unknown =>
  typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(3)) : value;

/** Stores an engine's rows, and writes every figure. */
export async function writePages(engine: string, rows: Row[], sizes: Size[]): Promise<void> {
  const stored: Results = JSON.parse(await readFile(RESULTS, 'utf8'));
  const text = JSON.stringify({ ...stored, [engine]: rows }, threeDigits);
  await writeFile(RESULTS, `${text.replaceAll('{"name"', '\n{"name"')}\n`);
  const blocks = blocksOf(JSON.parse(text), sizes);
  for (const page of PAGES) await writeFile(page, fillPage(await readFile(page, 'utf8'), blocks));
}
