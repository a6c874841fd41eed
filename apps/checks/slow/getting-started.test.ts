import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { root } from '../../../build/packages';
import { blocksIn } from '../src/pages';
import { scratch } from '../src/scratch';

const PAGE = 'docs/getting-started.md';
const project = scratch();
const commands = blocksIn(PAGE, 'sh').flatMap((block) => block.trim().split('\n'));
const [install, tools, run, check] = commands;
const [program] = blocksIn(PAGE, 'ts');

// Installs the last commit as a user would, which builds it through `prepare`.
beforeAll(async () => {
  project.write({ 'package.json': { private: true } });
  const clone = pathToFileURL(root).href.replace(/\/$/, '');
  await project.run(install.replace('file:///path/to/pathlens', clone));
  await project.run(tools);
});

afterAll(() => project.remove());

test('the page installs as the README does', () => {
  expect(blocksIn('README.md', 'sh').join('')).toContain(install);
});

test('the first program prints what its comments say', async () => {
  project.write({ 'first.ts': program });
  const promised = [...program.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map((line) => line[1]);
  expect(promised.length).toBeGreaterThan(2);
  expect((await project.run(run)).trim().split('\n')).toEqual(promised);
  expect(await project.run(check)).toBe('');
});

test('the typo gives the error that the page shows', async () => {
  const [typo, error] = blocksIn(PAGE, 'text');
  project.write({ 'first.ts': program + typo });
  await expect(project.run(check)).rejects.toThrow(error.trim().replace(/\s+/g, ' '));
});

test('the installed package works as CommonJS too', async () => {
  project.write({ 'use.cjs': `console.log(require('pathlens/lodash/get')({ a: [7] }, 'a.0'));` });
  expect(await project.run('node use.cjs')).toBe('7\n');
});
