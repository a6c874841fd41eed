import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { inBench } from '../folders';
import type { Row } from '../measure/worker';

const manifestOf = (name: string): string => inBench(`node_modules/${name}/package.json`);

const withVersion = (name: string): string =>
  `${name} ${JSON.parse(readFileSync(manifestOf(name), 'utf8')).version}`;

/** Where and with what the figures were measured, as a Markdown list. */
export function describeMachine(rows: readonly Row[]): string {
  const names = rows.flatMap(({ times }) => Object.keys(times).map((who) => who.split(',')[0]));
  const packages = [...new Set(names)].filter((name) => existsSync(manifestOf(name))).sort();
  const processor = `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores`;
  return [
    `- Date: ${new Date().toISOString().slice(0, 10)}`,
    `- Machine: ${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${process.arch}`,
    `- Peers: ${packages.map(withVersion).join(', ')}`,
  ].join('\n');
}
