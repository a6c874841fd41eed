import { execFile, execFileSync } from 'node:child_process';
import { rename } from 'node:fs/promises';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { inBench } from '../folders';
import type { Round } from './worker';

const WORKER = inBench('dist/worker.js');
const TIME_LIMIT_MS = 120_000;

export interface RoundOptions {
  milliseconds: number;
  small: boolean;
  engine?: string;
  /** After the timing, check the results and measure the heap. */
  verify: boolean;
}

/**
 * Compiles the worker to plain JavaScript, so that no loader wraps the code that is measured.
 * Libraries stay outside the bundle and run as they are published.
 */
export async function buildWorker(): Promise<void> {
  // Another run may be starting workers, so the file is replaced in one step.
  const outfile = `${WORKER}.${process.pid}`;
  await build({
    entryPoints: [inBench('src/measure/worker.ts')],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'es2022',
  });
  await rename(outfile, WORKER);
}

/** An engine's name and major version, as it gives them itself. */
export function nameOf(engine: string = process.execPath): string {
  const versions = execFileSync(engine, ['-p', 'JSON.stringify(process.versions)']);
  const { bun, node } = JSON.parse(`${versions}`);
  return bun ? `Bun ${bun.replace(/\.\d+$/, '')}` : `Node ${Number.parseInt(node, 10)}`;
}

/** Measures one contender in a new process. */
export async function runRound(
  workload: string,
  contender: string,
  { engine = process.execPath, milliseconds, small, verify }: RoundOptions,
): Promise<Round> {
  const args = ['--expose-gc', '--max-old-space-size=4096', WORKER, workload, contender];
  args.push(`--ms=${milliseconds}`, ...(small ? ['--small'] : []), ...(verify ? ['--verify'] : []));
  const env = { ...process.env, NODE_ENV: 'production', NODE_OPTIONS: '' };
  try {
    const run = promisify(execFile);
    return JSON.parse((await run(engine, args, { env, timeout: TIME_LIMIT_MS })).stdout);
  } catch (cause) {
    const { killed, stderr = '' } = cause as { killed?: boolean; stderr?: string };
    const reason = killed
      ? `No result in ${TIME_LIMIT_MS / 1000} s`
      : (/^\w*Error\b.*/m.exec(stderr)?.[0] ?? String(cause));
    throw new Error(reason, { cause });
  }
}
