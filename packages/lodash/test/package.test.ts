import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import source from '../src';
import sourceFp from '../src/fp';

// These use the built package, by its own name.

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}

test.each([
  ["export { get } from '@pathlens/lodash'", 700],
  ["export { default } from '@pathlens/lodash/get'", 700],
  ["module.exports = require('@pathlens/lodash/get')", 700],
  ["export { get, set } from '@pathlens/lodash'", 3100],
  ["module.exports = require('@pathlens/lodash/set')", 3200],
])('%s is at most %d bytes, minified and gzipped', async (contents, limit) => {
  expect(await bundle(contents)).toBeLessThanOrEqual(limit);
});

const inNode = (type, code) =>
  JSON.parse(
    execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], { encoding: 'utf8' }),
  );

const subpaths = [...Object.keys(source), ...Object.keys(sourceFp).map((name) => `fp/${name}`)];

test.each([
  ['commonjs', '(id) => require(id)'],
  ['module', 'async (id) => (await import(id)).default'],
])('every way in works as %s', (type, loader) => {
  const seen = inNode(
    type,
    `(async () => {
      const load = (subpath) => (${loader})('@pathlens/lodash' + subpath);
      const [_, fp] = [await load(''), await load('/fp.js')];
      const wrong = [];
      for (const subpath of ${JSON.stringify(subpaths)}) {
        const name = subpath.replace('fp/', '');
        for (const ending of ['', '.js']) {
          const found = await load('/' + subpath + ending);
          const right = name === subpath ? found.name === _[name].name : found === fp[name];
          if (!right) wrong.push(subpath + ending);
        }
      }
      const [get, set, fpGet] = [await load('/get'), await load('/set.js'), await load('/fp/get')];
      const data = set({}, 'a[0]', 1);
      const values = [get(data, 'a.0'), _.get(data, 'a.0'), fpGet(fp, data)('a.0')];
      const kind = (await load('/toOptic'))('a').kind;
      console.log(JSON.stringify({ wrong, values, kind, names: [Object.keys(_), Object.keys(fp)] }));
    })()`,
  );
  expect(seen).toEqual({
    wrong: [],
    values: [1, 1, 1],
    kind: 'lens',
    names: [Object.keys(source), Object.keys(sourceFp)],
  });
});

test.each([
  ['', source],
  ['/fp', sourceFp],
])('each member of the default export of "%s" is also a named export', (subpath, all) => {
  const names = inNode(
    'module',
    `console.log(JSON.stringify(Object.keys(await import('@pathlens/lodash${subpath}'))))`,
  );
  expect(names.sort()).toEqual([...Object.keys(all), 'default'].sort());
});
