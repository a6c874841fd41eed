import { createOperations } from '@pathlens/core';
import { expect, test } from 'vitest';
import { sizesOf } from '../src/job';
import { verify } from '../src/measure/verify';
import { buildTopics, jobsOf, topics } from '../src/topics';

await buildTopics(topics);
const jobs = (await Promise.all(topics.map(jobsOf))).flat();

const CORE = ['tree', 'patch', 'compile'];
const PACKAGES = 'lodash lodash/fp immutable redux fp-ts effect jsonpath proxy'.split(' ');

/** An entry point's exports, named as `covers` names them. */
async function exportsOf(prefix) {
  const specifier = PACKAGES.includes(prefix) ? prefix : `core/${prefix}`.replace(/\/$/, '');
  const named = Object.entries(await import(`@pathlens/${specifier}`));
  return named.map(([name, value]) => [prefix ? `${prefix}/${name}` : name, value]);
}

const exported = new Map((await Promise.all(['', ...CORE, ...PACKAGES].map(exportsOf))).flat());
const covered = jobs.flatMap(({ covers }) => covers);

test('every public function has a job', () => {
  // By value, so that a job for a function serves its aliases too.
  const timed = new Set(covered.map((name) => exported.get(name)));
  const operations = Object.keys(createOperations([]));
  // These entries export core's operations again, each of which has a job under its own name.
  const isRebound = (name) =>
    operations.includes(/^(?:compile|immutable|effect)\/(\w+)$/.exec(name)?.[1]);
  const untimed = [...exported]
    .filter(([, value]) => typeof value === 'function' && !timed.has(value))
    .map(([name]) => name)
    .filter((name) => name !== 'PathError' && !isRebound(name));
  expect(untimed).toEqual([]);
});

test('a job covers only what is exported, and has a name of its own', () => {
  expect(covered.filter((name) => !exported.has(name))).toEqual([]);
  expect(new Set(jobs.map(({ name }) => name)).size).toBe(jobs.length);
});

test.each(jobs.map((job) => [job.name, job]))('%s: all give the same', async (_, job) => {
  await expect(verify(job, sizesOf(job)[0])).resolves.toBeUndefined();
});
