import { isDeepStrictEqual } from 'node:util';
import type { Contender, Job } from '../job';

async function outcomeOf(
  job: Job,
  name: string,
  contender: Contender<unknown>,
  size: number,
): Promise<unknown> {
  const data = job.data(size);
  const result = await contender(data, size)();
  const isChanged = !isDeepStrictEqual(data, job.data(size));
  if (isChanged && !job.mutates) throw new Error(`${name} changed its input`);
  const outcome = job.mutates ? data : result;
  return job.comparable ? job.comparable(outcome) : outcome;
}

/** Throws unless every contender gives what ours does, and leaves its input alone where it should. */
export async function verify(job: Job, size: number): Promise<void> {
  const ours = await outcomeOf(job, 'pathlens', job.ours, size);
  if (ours === undefined) throw new Error('pathlens gave nothing to compare');
  for (const [name, contender] of Object.entries({ ...job.peers, ...job.others })) {
    const theirs = await outcomeOf(job, name, contender, size);
    if (!isDeepStrictEqual(theirs, ours)) throw new Error(`${name} gave another result`);
  }
}
