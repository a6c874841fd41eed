import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

// The built package, in a project that has core and fp-ts but no monocle-ts.
const project = mkdtempSync(join(tmpdir(), 'pathlens-fp-ts-'));
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function node(...args) {
  try {
    return execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
  } catch (error) {
    throw new Error(error.stdout + error.stderr);
  }
}

beforeAll(() => {
  const own = join(project, 'node_modules/@pathlens/fp-ts');
  mkdirSync(own, { recursive: true });
  for (const name of ['package.json', 'dist']) cpSync(name, join(own, name), { recursive: true });
  for (const name of ['fp-ts', '@pathlens/core']) {
    symlinkSync(
      realpathSync(join('node_modules', name)),
      join(project, 'node_modules', name),
      'junction',
    );
  }
});
afterAll(() => rmSync(project, { recursive: true }));

it.each([
  ['module', "import * as fp from '@pathlens/fp-ts'; import * as O from 'fp-ts/lib/Option.js';"],
  ['commonjs', "const fp = require('@pathlens/fp-ts'); const O = require('fp-ts/Option');"],
])('loads in plain Node as %s', (type, imports) => {
  const result = "O.toNullable(fp.modifyF(O.Applicative)('[*]', (n) => O.some(-n))([1, 2]))";
  const code = `${imports} console.log(JSON.stringify([Object.keys(fp).sort(), ${result}]))`;
  expect(JSON.parse(node(`--input-type=${type}`, '-e', code))).toEqual([
    'createFp foldMap fromMonocle getEither getOption left modifyF modifyOption prismFromOption right setOption some toMonocle'.split(
      ' ',
    ),
    [-1, -2],
  ]);
});

const consumer = (suffixed) => `
import { getOption, modifyF } from '@pathlens/fp-ts';
import * as E from '${suffixed ? 'fp-ts/lib/Either.js' : 'fp-ts/Either'}';
import { pipe } from '${suffixed ? 'fp-ts/lib/function.js' : 'fp-ts/function'}';

const source = { xs: [1] };
const checked = pipe(source, modifyF(E.Applicative)('xs[*]', (n) => (n ? E.right(n) : E.left('zero'))));
export const fits: E.Either<string, typeof source> = checked;
// @ts-expect-error
export const misfits: E.Either<number, typeof source> = checked;
// @ts-expect-error
getOption('ys')(source);
`;

it.each([
  ['nodenext', 'nodenext', { 'esm.mts': consumer(true), 'cjs.cts': consumer(false) }],
  ['bundler', 'esnext', { 'app.ts': consumer(false) }],
])('has declarations that compile under %s', (resolution, module, files) => {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const flags = `--noEmit --strict --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`;
  expect(node(tsc, ...flags.split(' '), ...Object.keys(files))).toBe('');
});
