import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const MEGABYTES = 512;
/** Processor time, so that a busy machine fails no test. */
const SECONDS = 5;
/** A slow machine gets longer: this many times what it takes for `measureMachine`'s job. */
const JOBS = 30;
/** An input that has given no outcome after this long on the clock is stopped. */
const PATIENCE = 300_000;

/** The processor time of a fixed job, which is about 0.15 s where `SECONDS` was chosen. */
function measureMachine() {
  const start = process.cpuUsage();
  JSON.parse(JSON.stringify(Array.from({ length: 300_000 }, (_, id) => ({ id, tags: [id] }))));
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

const allowedSeconds = Math.max(SECONDS, JOBS * Math.min(measureMachine(), measureMachine()));

const CHILD = fileURLToPath(new URL('child.ts', import.meta.url));

/** The outcomes of the first inputs: all of them, unless one ends the process or hangs it. */
async function runUntilOneFails(inputs) {
  const child = spawn(process.execPath, [
    `--max-old-space-size=${MEGABYTES}`,
    '--import=tsx',
    CHILD,
  ]);
  const closed = new Promise((resolve) => child.on('close', resolve));
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  child.stdin.end(JSON.stringify(inputs));
  const timer = setTimeout(() => child.kill('SIGKILL'), PATIENCE);
  const outcomes = [];
  for await (const line of createInterface({ input: child.stdout })) {
    const { outcome, seconds } = JSON.parse(line);
    outcomes.push(seconds > allowedSeconds ? `crash: took ${seconds.toFixed(1)} s` : outcome);
    timer.refresh();
  }
  await closed;
  clearTimeout(timer);
  if (outcomes.length === inputs.length) return outcomes;
  if (child.killed) return [...outcomes, 'crash: hung'];
  if (/out of memory|invalid (table )?size/i.test(errors))
    return [...outcomes, 'crash: out of memory'];
  throw new Error(`The child process failed: ${errors}`);
}

/**
 * Runs each `{ use, data, input }` in a process with little memory. An outcome is `result`, the code
 * of a `PathError`, or `crash:` and what went wrong.
 */
export async function runCapped(inputs) {
  const outcomes = [];
  while (outcomes.length < inputs.length) {
    outcomes.push(...(await runUntilOneFails(inputs.slice(outcomes.length))));
  }
  return outcomes;
}
