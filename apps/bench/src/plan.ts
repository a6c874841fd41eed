import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Heat } from './measure/race';
import { isInHeadline } from './report/targets';
import { workloads } from './workloads';

const ROUND_MS = 100;
/** Workloads with more rounds carry a target. Code for 32 paths needs this long to be optimised. */
const TARGET_ROUND_MS = 300;
const SIZES = 'size';

export const usage = `Usage: bench [workload...] [--only contender,...] [--rounds n] [--ms n] [--engine file]

With no arguments, runs everything and rewrites the figures in the docs. With --engine alone, runs
the headline rows on that engine and rewrites its column. With any other, only prints.

  workload   ${workloads.map(({ id }) => id).join(' ')} ${SIZES}
             "rows" selects every "rows-..."
  --only     contenders by id; "core" selects "core" and every "core:...", and "core:" only "core"
  --rounds   processes a contender (default: 3 or 7, by workload)
  --ms       milliseconds of warm-up, and of measuring, in each (default: ${ROUND_MS} or ${TARGET_ROUND_MS})
  --engine   the executable of another Node, or of Bun
  --list     print the contenders of each workload`;

export interface Plan {
  action: 'help' | 'list' | 'run';
  heats: Heat[];
  sizes: boolean;
  /** Only a run of everything, with the usual settings, may write the page. */
  full: boolean;
  /** Whether this is a run of the headline rows alone, on another engine. */
  headlines: boolean;
  engine?: string;
}

function positive(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${option} takes a positive whole number, not "${text}"`);
}

const namesWorkload = (name: string, id: string): boolean => `${id}-`.startsWith(`${name}-`);
const namesContender = (name: string, id: string): boolean =>
  `${id}:` === name || `${id}:`.startsWith(`${name}:`);

/** What the command line asks for. A name that selects nothing is an error. */
export function planOf(argv: string[]): Plan {
  // npm drops the `--` before a script's arguments, and pnpm passes it on.
  const args = argv.filter((arg) => arg !== '--');
  const { positionals: names, values } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      only: { type: 'string', multiple: true },
      rounds: { type: 'string' },
      ms: { type: 'string' },
      engine: { type: 'string' },
      list: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const only = values.only?.flatMap((list) => list.split(','));
  const rounds = positive('rounds', values.rounds);
  const milliseconds = positive('ms', values.ms);
  const engine = values.engine && resolve(process.env.INIT_CWD ?? '', values.engine);
  if (engine && !existsSync(engine)) throw new Error(`There is no engine at ${engine}`);
  const headlines = !!engine && !names.length && Object.keys(values).length === 1;
  for (const name of names) {
    if (name !== SIZES && !workloads.some(({ id }) => namesWorkload(name, id))) {
      throw new Error(`There is no workload "${name}"`);
    }
  }
  const heats = workloads
    .filter(({ id }) => !names.length || names.some((name) => namesWorkload(name, id)))
    .map((workload) => ({
      workload,
      engine,
      entrants: workload.entrants.filter((entrant) =>
        headlines
          ? isInHeadline(workload.id, entrant)
          : !only || only.some((name) => namesContender(name, entrant.id)),
      ),
      rounds: rounds ?? workload.rounds,
      milliseconds: milliseconds ?? (workload.rounds > 3 ? TARGET_ROUND_MS : ROUND_MS),
    }))
    .filter(({ entrants }) => entrants.length);
  for (const name of only ?? []) {
    if (!heats.some(({ entrants }) => entrants.some(({ id }) => namesContender(name, id)))) {
      throw new Error(`The selected workloads have no contender "${name}"`);
    }
  }
  return {
    action: values.help ? 'help' : values.list ? 'list' : 'run',
    heats,
    sizes: names.length ? names.includes(SIZES) : !only && !engine,
    headlines,
    engine,
    full: args.length === 0,
  };
}
