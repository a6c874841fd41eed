import { readFile, writeFile } from 'node:fs/promises';
import { inBench } from '../folders';
import { apart, blocksOf, type Results } from './blocks';
import { chart } from './chart';
import { type Headlines, headlinesOf, headlinesTable } from './headlines';
import { asMarkdown } from './table';

/** The pages that hold figures. */
export const PAGES: string[] = [
  'README.md',
  'docs/performance.md',
  'docs/why.md',
  'apps/bench/results.md',
].map((page) => inBench(`../../${page}`));

/** Each engine is measured by a run of its own, so its figures are kept for the others' runs. */
const HEADLINES = inBench('headlines.json');

const MARKED = /(<!-- bench:(\S+) -->)[\s\S]*?(<!-- \/bench -->)/g;

export const markersIn = (page: string): string[] =>
  Array.from(page.matchAll(/<!-- bench:(\S+) -->/g), (found) => found[1]);

/** Replaces what stands between each pair of markers, and keeps the prose around them. */
export function fillPage(page: string, blocks: Record<string, string>): string {
  return page.replace(MARKED, (old, open, name, close) => {
    if (markersIn(old).length > 1) throw new Error(`${open} lacks its ${close}`);
    return Object.hasOwn(blocks, name) ? open + blocks[name] + close : old;
  });
}

/** Writes an engine's column, and after a full run every other figure and the chart. */
export async function writePages(engine: string, results: Results, full: boolean): Promise<void> {
  const engines: Record<string, Headlines> = JSON.parse(await readFile(HEADLINES, 'utf8'));
  engines[engine] = headlinesOf(results.races);
  await writeFile(HEADLINES, `${JSON.stringify(engines, null, 2)}\n`);
  const headlines = apart(asMarkdown(headlinesTable(engines)));
  const blocks = { headlines, ...(full && blocksOf(results)) };
  for (const page of PAGES) await writeFile(page, fillPage(await readFile(page, 'utf8'), blocks));
  if (full) await writeFile(inBench('../../docs/performance.svg'), chart(results.races));
}
