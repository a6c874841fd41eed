import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';

// Runs instrumented examples in a process of its own, and replaces the list of them that it was
// given with a list of their faults.

export interface Job {
  script: string;
  claims: number;
}

interface Comparable {
  equals?(other: unknown): boolean;
}

/** Immutable.js collections are equal by their own method; their insides may differ. */
const same = (actual: unknown, shown: unknown): boolean =>
  isDeepStrictEqual(actual, shown) ||
  (Object(actual).constructor === Object(shown).constructor &&
    (shown as Comparable | null)?.equals?.(actual) === true);

async function run({ script, claims }: Job): Promise<string[]> {
  const faults: string[] = [];
  const reached = new Set<number>();
  const show = (value: unknown): string => inspect(value, { depth: 8, breakLength: 200 });
  const checks = {
    equal(id: number, actual: unknown, shown: unknown): void {
      reached.add(id);
      if (!same(actual, shown)) faults.push(`shows ${show(shown)} but gives ${show(actual)}`);
    },
    threw(id: number, error: { code?: string; name?: string }, shown: string): void {
      reached.add(id);
      if (error.code !== shown && error.name !== shown)
        faults.push(`shows ${shown} but throws ${error}`);
    },
  };
  Object.assign(globalThis, { claims: checks });
  try {
    await import(pathToFileURL(script).href);
    if (reached.size < claims) faults.push('a result or a throw that it shows never happened');
  } catch (error) {
    faults.push(`throws ${error}`);
  }
  return faults;
}

const list = process.argv[2];
const results: string[][] = [];
for (const job of JSON.parse(readFileSync(list, 'utf8')) as Job[]) results.push(await run(job));
writeFileSync(list, JSON.stringify(results));
