import { pathToFileURL } from 'node:url';
import { inBench } from '../folders';
import type { Job } from '../job';
import { profile } from './profile';
import { timeInTurns } from './time';
import { verify } from './verify';

// The program that measures one job at one size, and prints a `Row` as JSON.

export interface Request {
  topic: string;
  name: string;
  size: number;
  rounds: number;
  /** Whether to profile ours at length, even if it meets its goal. */
  profile: boolean;
}

/** One job at one size. Times are in nanoseconds a call. */
export interface Row {
  name: string;
  size: number;
  everyday: boolean;
  times: Record<string, number>;
  bestPeer: string;
  /** Our time over the best peer's. */
  ratio: number;
  goal: number;
  /** Where our time goes. */
  profile?: string[];
}

// Node's own `process.env` is slow to read, and some peers read it on every call. An application's
// bundler removes those reads; a plain object makes them as good as free.
process.env = { ...process.env, NODE_ENV: 'production' };

const request: Request = JSON.parse(process.argv[2]);
const { name, size } = request;
const { jobs } = await import(`${pathToFileURL(inBench(`dist/${request.topic}.jobs.js`))}`);
const job: Job = jobs.find((each: Job) => each.name === name);

const contenders = Object.entries({ pathlens: job.ours, ...job.peers, ...job.others });
const calls = contenders.map(([, contender]) => contender(job.data(size), size));
const measured = await timeInTurns(calls, request.rounds);
const times = Object.fromEntries(contenders.map(([who], at) => [who, measured[at]]));
const [bestPeer] = Object.keys(job.peers).sort((a, b) => times[a] - times[b]);
const ratio = times.pathlens / times[bestPeer];
const row: Row = {
  name,
  size,
  everyday: !!job.everyday,
  times,
  bestPeer,
  ratio,
  goal: job.goal ?? 1,
};

const wantsProfile = request.profile || (ratio > row.goal && !process.versions.bun);
if (wantsProfile) row.profile = await profile(calls[0], request.profile ? 12 : 4);
await verify(job, size);
console.log(JSON.stringify(row));
