import { execFile, execFileSync } from 'node:child_process';
import { promisify } from 'node:util';
import { inBench } from '../folders';
import type { Request, Row } from './worker';

const TIME_LIMIT_MS = 300_000;

/** An engine's name and major version, as it gives them itself. */
export function nameOf(engine: string): string {
  const versions = execFileSync(engine, ['-p', 'JSON.stringify(process.versions)']);
  const { bun, node } = JSON.parse(`${versions}`);
  return bun ? `Bun ${bun.replace(/\.\d+$/, '')}` : `Node ${Number.parseInt(node, 10)}`;
}

/** Measures one job at one size in a new process. */
export async function measure(engine: string, request: Request): Promise<Row> {
  const args = [inBench('dist/worker.js'), JSON.stringify(request)];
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
