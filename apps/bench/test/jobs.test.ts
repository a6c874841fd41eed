import { createOperations } from '@pathlens/core';
import { expect, test } from 'vitest';
import { sizesOf } from '../src/job';
import { verify } from '../src/measure/verify';
import { buildTopics, jobsOf, topics } from '../src/topics';

await buildTopics(topics);
const jobs = (await Promise.all(topics.map(jobsOf))).flat();

const CORE = ['tree', 'patch', 'compile'];
const PACKAGES = 'lodash lodash/fp immutable redux fp-ts effect jsonpath proxy'.split(' ');

/** The public functions, named as `covers` names them. Classes of errors do no work to time. */
async function functionsOf(prefix) {
  const specifier = PACKAGES.includes(prefix) ? prefix : `core/${prefix}`.replace(/\/$/, '');
  return Object.entries(await import(`@pathlens/${specifier}`))
    .filter(([name, value]) => typeof value === 'function' && !/^default$|Error$/.test(name))
    .map(([name]) => (prefix ? `${prefix}/${name}` : name));
}

const functions = (await Promise.all(['', ...CORE, ...PACKAGES].map(functionsOf))).flat();
const covered = new Set(jobs.flatMap(({ covers }) => covers));

test('every public function has a job', () => {
  const operations = Object.keys(createOperations([]));
  // These entries export core's operations again, each of which has a job under its own name.
  const isRebound = (name) =>
    operations.includes(/^(?:compile|immutable|effect)\/(\w+)$/.exec(name)?.[1]);
  expect(functions.filter((name) => !covered.has(name) && !isRebound(name))).toEqual([]);
});

test('a job covers only public functions, and has a name of its own', () => {
  expect([...covered].filter((name) => !functions.includes(name))).toEqual([]);
  expect(new Set(jobs.map(({ name }) => name)).size).toBe(jobs.length);
});

test.each(jobs.map((job) => [job.name, job]))('%s: all give the same', async (_, job) => {
  await expect(verify(job, sizesOf(job)[0])).resolves.toBeUndefined();
});
