import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { allInOneNames } from '../../../build/assemble';
import { packAll } from '../../../build/pack';
import { manifestIn, packages } from '../../../build/packages';
import { entryPointsOf } from '../src/entry-points';
import { scratch } from '../src/scratch';
import { printed } from '../test/consumer/expected';

const names = ['pathlens', ...packages.map((name) => `@pathlens/${name}`)];
const project = scratch();
const others = [];
let tarballs: Record<string, string>;

const INSTALL = 'npm install --prefer-offline --no-audit --no-fund';
const asTested = (name) => [name, manifestIn(`node_modules/${name}`).version];
const node = async (where, file, code) => {
  where.write({ [file]: code });
  return JSON.parse(await where.run(`node ${file}`));
};

beforeAll(async () => {
  tarballs = packAll(join(project.folder, 'tarballs'));
  const dependencies = {
    ...Object.fromEntries(names.map((name) => [name, `file:${tarballs[name]}`])),
    ...Object.fromEntries(
      ['immutable', 'redux', 'fp-ts', 'effect', 'kubernetes-types', '@octokit/openapi-types'].map(
        asTested,
      ),
    ),
    'ts5.4': 'npm:typescript@5.4',
    'ts5.9': 'npm:typescript@5.9',
    ts7: 'npm:typescript@7',
  };
  project.write({ 'package.json': { private: true, dependencies } });
  await project.run(INSTALL);
});

afterAll(() => {
  for (const each of [project, ...others]) each.remove();
});

describe.concurrent.each(names)('%s', (name) => {
  const folder = () => join(project.folder, 'node_modules', name);
  const bin = (tool) => join(process.cwd(), 'node_modules/.bin', tool);

  test('has its README, licence and metadata', () => {
    expect(readFileSync(join(folder(), 'README.md'), 'utf8')).toContain(`# ${name}`);
    expect(readFileSync(join(folder(), 'LICENSE'), 'utf8')).toContain('MIT');
    expect(manifestIn(folder())).toMatchObject({
      license: 'MIT',
      sideEffects: false,
      description: expect.any(String),
    });
  });

  test('passes publint and attw', async () => {
    expect(await project.run(`"${bin('publint')}" run --strict "${tarballs[name]}"`)).not.toContain(
      'Errors',
    );
    // attw cannot list what a pattern in `exports` stands for, so it is given samples.
    const samples = entryPointsOf(folder())
      .map(({ specifier }) => specifier.replace(name, '.'))
      .filter((subpath) => /\/get(\.js)?$/.test(subpath));
    const more = samples.length ? `--include-entrypoints ${samples.join(' ')}` : '';
    expect(
      await project.run(`"${bin('attw')}" "${tarballs[name]}" --no-definitely-typed ${more}`),
    ).toContain('No problems');
  });

  test('every entry point gives the same exports as ESM and as CJS', async () => {
    const specifiers = entryPointsOf(folder()).map((entry) => entry.specifier);
    const loaded = await node(
      project,
      `load${names.indexOf(name)}.mjs`,
      `import { createRequire } from 'node:module';
       const require = createRequire(import.meta.url);
       const shape = (m, keys) => keys.map((key) => key + ' ' + typeof m[key]);
       const results = [];
       for (const specifier of ${JSON.stringify(specifiers)}) {
         const esm = await import(specifier);
         const keys = Object.keys(esm);
         const cjs = keys.join() === 'default' ? { default: require(specifier) } : require(specifier);
         results.push([specifier, shape(esm, keys), shape(cjs, keys)]);
       }
       console.log(JSON.stringify(results));`,
    );
    expect(loaded.map(([specifier]) => specifier)).toContain(name);
    for (const [specifier, esm, cjs] of loaded) {
      expect(esm.length, specifier).toBeGreaterThan(0);
      expect(cjs, specifier).toEqual(esm);
    }
  });
});

describe.concurrent.each(['5.4', '5.9', '7'])('TypeScript %s', (version) => {
  const source = readFileSync('test/consumer/use.ts', 'utf8');
  const compile = (job, files, options) => {
    const folder = `${job}${version}`;
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      types: [],
      esModuleInterop: true,
      rootDir: '.',
      skipDefaultLibCheck: true,
      ...options,
    };
    const all = { ...files, 'tsconfig.json': { compilerOptions, files: Object.keys(files) } };
    for (const [name, text] of Object.entries(all)) project.write({ [`${folder}/${name}`]: text });
    return project.run(`cd ${folder} && node ../node_modules/ts${version}/bin/tsc`);
  };

  test('under nodenext, a program compiles and runs as ESM and as CJS', async () => {
    const files = {
      'a.mts': source,
      'b.cts': source,
      'c.mts': allInOneNames(source),
      'd.cts': allInOneNames(source),
    };
    await compile('node', files, { module: 'nodenext', declaration: true, outDir: 'out' });
    for (const file of Object.keys(files)) {
      expect(
        JSON.parse(await project.run(`node node${version}/out/${file.replace('ts', 'js')}`)),
      ).toEqual(printed);
    }
  });

  test.skipIf(version === '5.4')('a program with Effect compiles and runs', async () => {
    const program = readFileSync('test/consumer/use-effect.ts', 'utf8');
    const files = { 'a.mts': program, 'b.mts': allInOneNames(program) };
    const options = { module: 'nodenext', declaration: true, outDir: 'out', skipLibCheck: true };
    await compile('effect', files, options);
    for (const file of ['a.mjs', 'b.mjs']) {
      expect(JSON.parse(await project.run(`node effect${version}/out/${file}`))).toEqual([
        2,
        4,
        'rush',
      ]);
    }
  });

  test.skipIf(version === '5.4')('the first line of an error names the mistake', async () => {
    const mistakes = readFileSync('test/consumer/mistakes.ts', 'utf8');
    const printed = await compile(
      'mistakes',
      { 'mistakes.ts': mistakes },
      { module: 'preserve', noEmit: true, skipLibCheck: true },
    ).catch(({ message }) => message);
    const lines = mistakes.split('\n').map((line, at) => [line.split('; // ')[1], at + 1]);
    const expected = lines.filter(([text]) => text);
    expect(expected.length).toBeGreaterThan(20);
    for (const [text, line] of expected) {
      expect(printed.split('\n').find((each) => each.startsWith(`mistakes.ts(${line},`))).toContain(
        text,
      );
    }
  });

  test('under bundler, it compiles', async () => {
    const files = { 'a.ts': source, 'b.ts': allInOneNames(source) };
    expect(
      await compile('bundler', files, {
        module: 'esnext',
        moduleResolution: 'bundler',
        noEmit: true,
      }),
    ).toBe('');
  });
});

test('optics, absent and errors pass between the ESM and CJS builds', async () => {
  const results = await node(
    project,
    'mixed.mjs',
    `import { createRequire } from 'node:module';
     import * as esm from '@pathlens/core';
     import { compile } from '@pathlens/core/compile';
     const cjs = createRequire(import.meta.url)('@pathlens/core');
     const across = (maker, user) => {
       const odd = maker.prism((n) => (n % 2 ? n : user.absent), (n) => n);
       const target = maker.optic().at('*').compose(user.allOf(maker.eachKey().compose(maker.when(() => false)), '[0]', '0', '[+]'), odd);
       let error;
       try { maker.get({}, 'a..b'); } catch (thrown) { error = thrown; }
       return [
         user.modify({ a: [1], b: { 0: 3 }, c: [2] }, target, (n) => -n),
         user.set({}, compile(maker.optic().at('a[+]')), 1),
         error instanceof user.PathError,
       ];
     };
     console.log(JSON.stringify([esm.get !== cjs.get, across(esm, cjs), across(cjs, esm)]));`,
  );
  const each = [{ a: [-1], b: { 0: -3 }, c: [2] }, { a: [1] }, true];
  expect(results).toEqual([true, each, each]);
});

function another(files) {
  const made = scratch();
  others.push(made);
  made.write(files);
  return made;
}

test('pathlens needs no peer, and its subpaths share one core', async () => {
  const alone = another({
    'package.json': { dependencies: { pathlens: `file:${tarballs.pathlens}` } },
  });
  await alone.run(INSTALL);
  expect(await alone.run('npm ls --parseable --all')).not.toMatch(
    /redux|immutable|effect|fp-ts|json-p3|re2js/,
  );
  const shared = `import { optic } from 'pathlens';
    import { compile } from 'pathlens/compile';
    import { toOptic } from 'pathlens/lodash';
    console.log([toOptic('a'), compile(optic())].every((each) => each.constructor === optic().constructor));`;
  expect(await node(alone, 'shared.mjs', shared)).toBe(true);
  const lacking =
    "import('pathlens/jsonpath').catch((error) => console.log(JSON.stringify(error.message)));";
  expect(await node(alone, 'lacking.mjs', lacking)).toMatch(
    /Cannot find package '(json-p3|re2js)'/,
  );
});
