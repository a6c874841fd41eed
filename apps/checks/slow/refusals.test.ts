import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { allInOneNames } from '../../../build/assemble';
import { root } from '../../../build/packages';
import { type Problem, surprises } from '../../../packages/core/test/refusals/compiler';
import { installPacked } from '../src/packed';
import { scratch } from '../src/scratch';

// The programs that test the refusals of writes, compiled as a user would: against the installed tarballs.

const DEADLINE = 400_000;

const project = scratch();
beforeAll(() => installPacked(project));
afterAll(() => project.remove());

function programsIn(folder: string): [name: string, text: string][] {
  const read = (name: string) => readFileSync(join(root, folder, name), 'utf8');
  return readdirSync(join(root, folder)).map((name) => [name, read(name)]);
}

const asInstalled = (text: string): string =>
  text
    .replaceAll('../../../src', '@pathlens/core')
    .replace("'../data'", "'./data.js'")
    .replace('fp-ts/function', 'fp-ts/lib/function.js');

const programs = [
  ['data.ts', readFileSync(join(root, 'packages/core/test/refusals/data.ts'), 'utf8')],
  // That one is about a program with no adapter.
  ...programsIn('packages/core/test/refusals/programs').filter(
    ([name]) => name !== 'collections.ts',
  ),
  ...programsIn('apps/checks/test/refusals'),
].map(([name, text]) => [name, asInstalled(text)]);

/** The errors in the compiler's output. Each starts a line, and its details are indented. */
const problemsOf = (output: string): (Problem & { file?: string })[] =>
  output.split(/\n(?=\S)/).map((message) => {
    const [, file, line] = /^[^(]*\/([\w-]+\.ts)\((\d+),/.exec(message) ?? [];
    return { file, line: Number(line) - 1, message };
  });

test.each([
  ['pathlens', 'module', '7'],
  ['pathlens', 'commonjs', '5.9'],
  ['@pathlens/core', 'module', '5.4'],
  ['@pathlens/core', 'commonjs', '7'],
])('imported from %s, they hold in a %s with TypeScript %s', async (core, type, version) => {
  const folder = `${core.replace(/\W/g, '')}-${type}`;
  // The manual says that a type parameter after a dot needs TypeScript 5.5.
  const supported = programs.filter(([name]) => version !== '5.4' || name !== 'generic-key.ts');
  const texts = new Map(
    supported.map(([name, text]) => [name, core === 'pathlens' ? allInOneNames(text) : text]),
  );
  const options = { target: 'es2022', module: 'nodenext', types: [], skipLibCheck: true };
  project.write({
    ...Object.fromEntries([...texts].map(([name, text]) => [`${folder}/${name}`, text])),
    [`${folder}/package.json`]: { type },
    [`${folder}/tsconfig.json`]: { compilerOptions: { strict: true, noEmit: true, ...options } },
  });

  // The compiler fails, as it must, and its errors are what is tested.
  const command = `node node_modules/ts${version}/bin/tsc -p ${folder} --pretty false || true`;
  const problems = problemsOf(await project.run(command, DEADLINE));

  expect(problems.filter(({ file = '' }) => !texts.has(file))).toEqual([]);
  const found = [...texts].flatMap(([name, text]) => {
    const source = ts.createSourceFile(name, text, ts.ScriptTarget.ES2022);
    const own = problems.filter(({ file }) => file === name);
    return surprises(source, own);
  });
  expect(found).toEqual([]);
});
