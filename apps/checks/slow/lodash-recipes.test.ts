import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { packAll } from '../../../build/pack';
import { manifestIn, root } from '../../../build/packages';
import { blocksIn, filesIn } from '../src/pages';
import { scratch } from '../src/scratch';

const PAGE = 'docs/lodash.md';
const pnpm = `npx -y ${manifestIn(root).packageManager}`;
const QUIET = '--prefer-offline --no-audit --no-fund';
const managers = {
  npm: { install: `npm install ${QUIET}`, reinstall: `npm ci ${QUIET}` },
  pnpm: {
    install: `${pnpm} install --no-frozen-lockfile`,
    reinstall: `${pnpm} install --frozen-lockfile`,
  },
};

const store = scratch();
const made = [store];
let tarballs: Record<string, string>;

beforeAll(() => {
  tarballs = packAll(store.folder);
});

afterAll(() => {
  for (const each of made) each.remove();
});

function projectWith(packages, files) {
  const project = scratch();
  made.push(project);
  project.write(files);
  for (const name of packages) {
    cpSync(tarballs[name], join(project.folder, 'vendor', basename(tarballs[name])));
  }
  return project;
}

/** Another checkout of a project: its files in another folder, and the first one gone. */
async function moved(project, manager) {
  const next = projectWith([], {});
  const filter = (file) => basename(file) !== 'node_modules';
  cpSync(project.folder, next.folder, { recursive: true, filter });
  project.remove();
  await next.run(managers[manager].reinstall);
  return next;
}

// z-schema 5 depends on lodash.get, and nock 13.2 on lodash.set.
const dependents = { 'z-schema': '5.0.5', nock: '13.2.4' };

describe.each(['npm', 'pnpm'])('%s', (manager) => {
  const { install } = managers[manager];

  test('overrides reach the dependencies of an installed project, and of a moved one', async () => {
    const manifest = { private: true, dependencies: { ...dependents, 'lodash.get': '^4.4.2' } };
    const project = projectWith(['@pathlens/lodash.get', '@pathlens/lodash.set'], {
      'package.json': manifest,
      'use.cjs': `const { createRequire } = require('node:module');
        const nameIn = (user, name) => createRequire(require.resolve(user))(name + '/package.json').name;
        const { dataEqual } = require('nock/lib/common');
        dataEqual({ '__proto__.admin': true }, {});
        const polluted = 'admin' in {};
        delete Object.prototype.admin;
        console.log(JSON.stringify([
          nameIn('z-schema', 'lodash.get'), nameIn('nock', 'lodash.set'), polluted,
          dataEqual({ 'a.b': 1 }, { a: { b: 1 } }),
          new (require('z-schema'))().validate(1, { a: { type: 'number' } }, { schemaPath: 'a' }),
        ]));`,
    });
    const used = async (where) => JSON.parse(await where.run('node use.cjs'));
    await project.run(install);
    expect(await used(project)).toEqual(['lodash.get', 'lodash.set', true, true, true]);

    const recipe = JSON.parse(blocksIn(PAGE, 'json')[0]);
    const dependencies = { ...manifest.dependencies, ...recipe.dependencies };
    project.write(
      manager === 'npm'
        ? { 'package.json': { ...manifest, ...recipe, dependencies } }
        : filesIn(PAGE, 'yaml'),
    );
    await project.run(install);
    const replaced = ['@pathlens/lodash.get', '@pathlens/lodash.set', false, true, true];
    expect(await used(project)).toEqual(replaced);
    expect(await used(await moved(project, manager))).toEqual(replaced);
  });

  test('the aliases and the split import work, and again after a move', async () => {
    const sources = (name) => [
      `lodash.${name}`,
      ...['lodash', 'lodash-es'].flatMap((from) => [`${from}/${name}`, `${from}/${name}.js`]),
    ];
    const imports = ['get', 'set', 'has', 'unset'].flatMap((name) =>
      sources(name).map((from, at) => ({ from, name, local: `${name}${at}` })),
    );
    const validates = `new ZSchema().validate(1, { a: { type: 'number' } }, { schemaPath: 'a' })`;
    const project = projectWith(['pathlens'], {
      ...filesIn(PAGE, 'js'),
      'package.json': {
        private: true,
        dependencies: {
          pathlens: `file:vendor/${basename(tarballs.pathlens)}`,
          'z-schema': dependents['z-schema'],
          lodash: '4.18.1',
          'lodash-es': '^4',
          vite: '^7',
          webpack: '^5',
          'webpack-cli': '^6',
          esbuild: '^0.25',
          jest: '^29',
        },
      },
      'index.html': '<script type="module" src="./src/index.js"></script>',
      'src/index.js': `import ZSchema from 'z-schema';
        ${imports.map(({ from, local }) => `import ${local} from '${from}';`).join('\n')}
        const all = new Set([${imports.map(({ local }) => local)}]);
        console.log(JSON.stringify([all.size, get0(set0({}, 'a[0]', 7), 'a.0'), ${validates}]));`,
      'alias.test.js': `test('aliases', () => {
        for (const { from, name } of ${JSON.stringify(imports)}) {
          expect(require(from)).toBe(require('pathlens/lodash/' + name));
        }
        const ZSchema = require('z-schema');
        expect(${validates}).toBe(true);
      });`,
    });
    const bundlers = {
      'npx vite build --assetsDir . --emptyOutDir': /^index.*\.js$/,
      'npx webpack --mode production': /^main\.js$/,
      'node esbuild.mjs': /^index\.js$/,
    };
    const tryAll = async (where) => {
      expect(await where.run('node split.mjs')).toBe('Ada\n');
      for (const [command, output] of Object.entries(bundlers)) {
        await where.run(command);
        const dist = join(where.folder, 'dist');
        const bundle = readFileSync(
          join(
            dist,
            readdirSync(dist).find((file) => output.test(file)),
          ),
          'utf8',
        );
        // Vite's bundle asks the page whether it can preload modules.
        const page = `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };`;
        where.write({ 'bundle.mjs': page + bundle });
        expect(JSON.parse(await where.run('node bundle.mjs')), command).toEqual([4, 7, true]);
        // The path cache of every lodash package holds this text.
        expect(bundle.split('Expected a function').length, command).toBe(1);
      }
      expect(JSON.parse(await where.run('npx jest --json')).numPassedTests).toBe(1);
    };
    await project.run(install);
    await tryAll(project);
    await tryAll(await moved(project, manager));
  });
});
