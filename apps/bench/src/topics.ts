import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { inBench } from './folders';
import type { Job } from './job';

// Each file in src/jobs is a topic, and exports its `jobs`.

export const topics: string[] = readdirSync(inBench('src/jobs')).map((file) =>
  file.replace(/\.ts$/, ''),
);

/**
 * Compiles the worker and some topics to plain JavaScript, so that no loader wraps the code that is
 * measured. Libraries stay outside the bundle and run as they are published.
 */
export async function buildTopics(names: readonly string[]): Promise<void> {
  const entries = names.map((name) => [`${name}.jobs`, inBench(`src/jobs/${name}.ts`)]);
  await build({
    entryPoints: { worker: inBench('src/measure/worker.ts'), ...Object.fromEntries(entries) },
    outdir: inBench('dist'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
}

/** The jobs of a topic that has been built. */
export const jobsOf = async (topic: string): Promise<Job[]> =>
  (await import(inBench(`dist/${topic}.jobs.js`))).jobs;
