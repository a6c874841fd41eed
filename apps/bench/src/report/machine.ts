import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { libraries } from '../contenders/contender';
import { inBench } from '../folders';

function withVersion(name: string): string {
  const manifest = readFileSync(inBench(`node_modules/${name}/package.json`), 'utf8');
  return `${name} ${JSON.parse(manifest).version}`;
}

/** Where and with what the figures were measured, as a Markdown list. */
export function describeMachine(): string {
  const packages = Object.values(libraries)
    .filter(({ role }) => role === 'peer')
    .map(({ name }) => name.replace(/\/fp$/, ''));
  const processor = `${cpus()[0]?.model.trim() ?? 'unknown processor'}, ${availableParallelism()} cores`;
  const tools = ['mitata', 'typescript', 'esbuild'].map(withVersion);
  return [
    `- Date: ${new Date().toISOString().slice(0, 10)}`,
    `- Machine: ${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${process.arch}`,
    `- Tools: Node ${process.versions.node} (V8 ${process.versions.v8}), ${tools.join(', ')}`,
    `- Peers: ${[...new Set([...packages, 'redux'])].map(withVersion).join(', ')}`,
  ].join('\n');
}
