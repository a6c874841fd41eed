import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { assemble } from '../../../build/assemble';
import { root } from '../../../build/packages';
import { findExamples } from '../src/examples/extract';
import { blocksIn } from '../src/pages';
import { repositoryFiles } from '../src/repository';
import { scratch } from '../src/scratch';

const PAGE = 'docs/getting-started.md';
const [project, clone, built] = [scratch(), scratch(), scratch()];
const [setUp, [run], [check]] = blocksIn(PAGE, 'sh').map((block) => block.trim().split('\n'));
const install = setUp.find((command) => command.includes('git+'));
const [program] = blocksIn(PAGE, 'ts');

// Installs from git as a user would, which builds the package through `prepare`.
beforeAll(async () => {
  for (const file of repositoryFiles()) cpSync(join(root, file), join(clone.folder, file));
  const commit = 'git -c user.name=test -c user.email=test@example.com commit -qm all';
  await clone.run(`git init -q && git add -A && ${commit}`);
  const address = pathToFileURL(clone.folder).href;
  for (const command of setUp) {
    await project.run(command.replace('file:///path/to/pathlens', address));
  }
});

afterAll(() => {
  for (const each of [project, clone, built]) each.remove();
});

test('the install from git, which has no peer to read, builds what the workspace builds', () => {
  const filesIn = (folder) =>
    Object.fromEntries(
      readdirSync(folder, { recursive: true })
        .filter((file) => statSync(join(folder, file)).isFile())
        .map((file) => [file, readFileSync(join(folder, file), 'utf8')]),
    );
  assemble(built.folder);
  const installed = filesIn(join(project.folder, 'node_modules/pathlens/dist'));
  const expected = filesIn(join(built.folder, 'dist'));
  expect(Object.keys(installed)).toEqual(Object.keys(expected));
  expect(Object.keys(expected).filter((file) => installed[file] !== expected[file])).toEqual([]);
});

test("the manual's examples that use await run in the project", async () => {
  const needsNothingElse = ({ code }) => !/from '(?!pathlens(\/(tree|patch|compile))?')/.test(code);
  const examples = findExamples(['docs']).filter(
    (example) => /\bawait\b/.test(example.code) && needsNothingElse(example),
  );
  expect(examples.some(({ code }) => code.includes('modifyAsync'))).toBe(true);
  for (const { code } of examples) {
    // A line that shows an error would end the program.
    project.write({ 'first.ts': code.replace(/^.*; \/\/ throws .*$/gm, '') });
    await project.run(run);
    expect(await project.run(check)).toBe('');
  }
});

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
