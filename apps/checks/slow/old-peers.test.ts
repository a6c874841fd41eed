import { afterAll, beforeAll, expect, test } from 'vitest';
import { stage } from '../../../build/assemble';
import { manifestIn, root } from '../../../build/packages';
import { scratch } from '../src/scratch';

const OLD = {
  effect: '2.4.19',
  'fp-ts': '1.19.5',
  immutable: '3.8.2',
  'json-p3': '1.2.0',
  re2js: '1.2.0',
  redux: '3.7.2',
};
const [staged, project] = [scratch(), scratch()];

/** What a program prints, or the message of what it throws. */
async function outcome(code) {
  project.write({ 'try.mjs': `try { ${code} } catch (error) { console.log(error.message); }` });
  return (await project.run('node try.mjs')).trim();
}

beforeAll(async () => {
  stage(staged.folder);
  await staged.run('npm pack');
  project.write({ 'package.json': { private: true, dependencies: OLD } });
  const install = 'npm install --prefer-offline --no-audit --no-fund';
  await project.run(install);
  await project.run(`${install} "${staged.folder}/pathlens-${manifestIn(root).version}.tgz"`);
});

afterAll(() => {
  staged.remove();
  project.remove();
});

test('pathlens installs beside an old version of each optional peer, and leaves it be', () => {
  expect(Object.keys(manifestIn(root).peerDependencies).sort()).toEqual(Object.keys(OLD));
  for (const [peer, version] of Object.entries(OLD)) {
    expect(manifestIn(`${project.folder}/node_modules/${peer}`).version).toBe(version);
  }
});

test.each(['pathlens', 'pathlens/lodash'])('%s works there', async (name) => {
  const code = `console.log((await import('${name}')).get({ a: [7] }, 'a[0]'));`;
  expect(await outcome(code)).toBe('7');
});

test.each(['immutable', 'effect', 'jsonpath', 'redux', 'fp-ts'])(
  'pathlens/%s loads',
  async (name) => {
    expect(await outcome(`await import('pathlens/${name}'); console.log('loaded');`)).toBe(
      'loaded',
    );
  },
);

test.each([
  ['immutable', "get({}, 'a')", /needs immutable 4 or 5/],
  ['effect', 'success()', /needs effect 4/],
  ['jsonpath', "query({}, '$.a')", /needs json-p3/],
])('pathlens/%s says at the call which version it needs', async (name, call, message) => {
  expect(await outcome(`(await import('pathlens/${name}')).${call};`)).toMatch(message);
});

test('paths enter the collections of the old Effect', async () => {
  const code = `const { Chunk, HashMap } = await import('effect');
    const { getAll, modify } = await import('pathlens/effect');
    const data = HashMap.make(['a', Chunk.make(1, 2)]);
    console.log(getAll(modify(data, 'a[*]', (n) => -n), '*[*]').join());`;
  expect(await outcome(code)).toBe('-1,-2');
});

test('a path slice runs on the old Redux, since it uses only its types', async () => {
  const code = `const { createStore } = (await import('redux')).default;
    const { createPathSlice } = await import('pathlens/redux');
    const { reducer, actions } = createPathSlice({ name: 'app', initialState: { n: 1 } });
    const store = createStore(reducer);
    store.dispatch(actions.increment('n'));
    console.log(store.getState().n);`;
  expect(await outcome(code)).toBe('2');
});
