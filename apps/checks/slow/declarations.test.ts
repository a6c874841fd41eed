import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { allInOneNames } from '../../../build/assemble';
import { packages } from '../../../build/packages';
import { entryPointsOf } from '../src/entry-points';
import { genericWrappers } from '../src/generic-wrappers';
import { installPacked, VERSIONS } from '../src/packed';
import { scratch } from '../src/scratch';

// With `declaration` on, a type that the compiler cannot name is an error, or else it never ends.
const DEADLINE = 180_000;
const MEGABYTES = 2048;

const project = scratch();
const scoped = packages.map((name) => `@pathlens/${name}`);
const samples = readFileSync('test/consumer/wrappers.ts', 'utf8');

beforeAll(() => installPacked(project));

afterAll(() => project.remove());

function compile(folder, version, files, options) {
  const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: [] };
  project.write({
    [`${folder}/tsconfig.json`]: { compilerOptions: { ...compilerOptions, ...options }, files },
  });
  // The shell sets the cap, because TypeScript 7 is a native program that Node's flags do not reach.
  const compiler = `node node_modules/ts${version}/bin/tsc -p ${folder}`;
  return project.run(`ulimit -d ${MEGABYTES * 1024} && exec ${compiler}`, DEADLINE);
}

describe.each([
  ['scoped', scoped, samples],
  ['all-in-one', ['pathlens'], allInOneNames(samples)],
])('generic wrappers of the %s packages', (layout, names, written) => {
  let modules: Map<string, string>;

  beforeAll(() => {
    const folders = names.map((name) => join(project.folder, 'node_modules', name));
    modules = genericWrappers(folders.flatMap(entryPointsOf)).set('samples', written);
  });

  test('are found for every entry point', () => {
    const all = [...modules.values()].join('\n');
    expect(all).toContain('=> entry.prune<T0');
    expect(all).toContain('=> entry.operations.set<T0');
    expect(all).toContain('=> entry.modifyEffect<T0');
    expect(all).toContain('=> entry.jsonPath<T0');
    const without = [...modules].filter(([, text]) => !text.includes('export const'));
    expect(without.map(([specifier]) => specifier).filter(isFunction)).toEqual([]);
  });

  const cases = VERSIONS.flatMap((version) =>
    ['module', 'commonjs'].map((type) => [version, type]),
  );
  test.each(cases)('get declarations from TypeScript %s, as %s', async (version, type) => {
    const folder = `${layout}-${version}-${type}`;
    project.write({ [`${folder}/package.json`]: { type } });
    const files = [...modules].map(([specifier, text]) => {
      const file = `${specifier.replace(/\W/g, '_')}.ts`;
      project.write({ [`${folder}/${file}`]: text });
      return file;
    });
    const emit = { declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: 'out' };
    expect(await compile(folder, version, files, { ...emit, skipLibCheck: true })).toBe('');

    const emitted = files.map((file) => file.replace(/ts$/, 'd.ts'));
    const text = emitted
      .map((file) => readFileSync(join(project.folder, folder, 'out', file), 'utf8'))
      .join('\n');
    expect(text).toMatch(/import\("[^"]+\/internal"\)\._\w+/);
    expect(text).not.toMatch(/\/\*elided\*\/|node_modules|\/dist\//);
  });
});

/** lodash/fp has a subpath for its placeholder too. */
const isFunction = (specifier) => !/\/(__|placeholder)(\.js)?$/.test(specifier);
