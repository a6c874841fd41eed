import { getAll } from '@pathlens/core';
import { expect, test } from 'vitest';
import { typeOfData } from '../src/compiler/data-type';
import { pathTypes } from '../src/compiler/path-types';
import { createCompiler } from '../src/compiler/service';
import { parseDocument } from '../src/json/parse';
import { callOf } from '../src/playground/call';
import { moduleFor } from '../src/playground/code';
import { demonstrate } from '../src/playground/demo';
import { PRESETS } from '../src/playground/presets';
import { PROGRAMS } from '../src/playground/programs';
import { DEFAULTS } from '../src/playground/scene';
import { pickedPath } from '../src/playground/syntax';
import { declarations } from '../src/site/declarations';
import { servedEntries } from '../src/site/served-packages';

const compiler = createCompiler(declarations());
const types = pathTypes(async (method, argument) => compiler[method](argument));

const data = {
  user: { name: 'Ada', 'x.y': { z: 1 }, "it's": true },
  rows: [{ id: 1 }, { id: 2, tag: 'a' }],
};
const dataType = typeOfData(data);

test.each([
  ['us', ['user']],
  ['user', []],
  ['user.n', ['user.name']],
  ['user?.na', ['user?.name']],
  ['user.x', ['user["x.y"]']],
  ['user.i', ["user.it's"]],
  ['rows[*].t', ['rows[*].tag']],
  ['rows[id=1 && t', ['rows[id=1 && tag']],
  ['user.name.', []],
  ['rows[0]!.t', ['rows[0]!.tag']],
])('%j can become %j', async (typed, paths) => {
  expect(await types.complete(dataType, typed)).toEqual(paths);
});

test('a typo is offered what it may have meant', async () => {
  expect((await types.complete(dataType, 'rows[*].tga'))[0]).toBe('rows[*].tag');
});

test.each([
  { operation: 'modify', path: '**.id' },
  { operation: 'set', path: pickedPath(['rows', 1, 'id'], { operation: 'set' }), value: '3' },
])('the code for $operation $path compiles', async (query) => {
  const { code } = callOf({ ...DEFAULTS, ...query });
  expect(await types.errorIn({ dataType, path: query.path, code })).toBeUndefined();
});

test.each(['**.id', 'rows[0].id', 'user.name', 'rows[id=1]'])(
  'the write that the demo makes of %s compiles',
  async (path) => {
    const { code } = demonstrate(parseDocument(JSON.stringify(data)), path).write;
    expect(await types.errorIn({ dataType, path, code })).toBeUndefined();
  },
);

test('every key that is offered is in the data', async () => {
  const paths = await types.complete(dataType, 'user.');
  expect(paths.flatMap((path) => getAll(data, path))).toEqual(
    expect.arrayContaining(Object.values(data.user)),
  );
});

test('a typo is blamed on the path, and a wrong value is not', async () => {
  const errorIn = (operation, path, ...rest) =>
    types.errorIn({ dataType, path, code: moduleFor(operation, 'native', [`'${path}'`, ...rest]) });
  expect(await errorIn('getAll', 'rows[*].id')).toBeUndefined();
  expect(await errorIn('getAll', 'rows[*].tga')).toEqual({
    inPath: true,
    message: expect.stringContaining('"rows[*].tag"'),
  });
  expect(await errorIn('set', 'user.name', '1')).toMatchObject({ inPath: false });
});

test('the matches have a type only if the path compiles', async () => {
  const { parts } = await types.matches(dataType, 'rows[*].id');
  expect(parts.map(({ text }) => text).join('')).toBe('const matches: number[]');
  expect(await types.matches(dataType, 'rows[*].di')).toBeUndefined();
});

test.each(PRESETS)('the code for "$name" compiles', async ({ scene }) => {
  const call = { dataType: typeOfData(JSON.parse(scene.json)), path: scene.path };
  expect(await types.errorIn({ ...call, code: callOf(scene).code })).toBeUndefined();
});

test.each(PROGRAMS)('"$name" has only the errors that it means to', ({ name, scene }) => {
  expect(compiler.errors(scene.program)).toHaveLength(name === 'Find the two mistakes' ? 2 : 0);
});

test('every entry point that is served has its declarations', () => {
  const names = servedEntries.map(({ subpath }) => subpath.replace('.', 'pathlens'));
  expect(names).toEqual(
    expect.arrayContaining(['pathlens', 'pathlens/lodash/get', 'pathlens/lodash/fp/set']),
  );
  const imports = names.map((name, index) => `import * as entry${index} from '${name}';`);
  expect(compiler.errors(imports.join('\n'))).toEqual([]);
});

test('an empty program has no errors', () => {
  expect(compiler.errors('')).toEqual([]);
});
