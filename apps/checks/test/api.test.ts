import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allInOneNames } from '../../../build/assemble';
import { included, manifestIn, packages, root } from '../../../build/packages';
import { apiReport } from '../src/api-report';

// After a change that you mean, record it with `npm run api`.
test.each(packages)('the public API of %s is the recorded one', async (name) => {
  const folder = join(root, 'packages', name);
  await expect(apiReport(folder)).toMatchFileSnapshot(join(folder, 'api-report.txt'));
});

test('pathlens has exactly the entry points and the peers of the packages that it holds', () => {
  const exports = {};
  const peers = {};
  for (const name of included) {
    const manifest = manifestIn(join(root, 'packages', name));
    const { '@pathlens/core': _, ...dependencies } = manifest.dependencies ?? {};
    Object.assign(peers, manifest.peerDependencies, dependencies);
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (subpath === './package.json') continue;
      const key = allInOneNames(manifest.name + subpath.slice(1)).replace('pathlens', '.');
      exports[key] = JSON.parse(JSON.stringify(target).replaceAll('./dist/', `./dist/${name}/`));
    }
  }
  const all = manifestIn(root);
  expect(all.exports).toEqual({ ...exports, './package.json': './package.json' });
  expect(all.version).toBe(manifestIn(join(root, 'packages/core')).version);
  // Any version will do, so that a peer of one subpath never blocks the install of the others.
  const each = (value) => Object.fromEntries(Object.keys(peers).map((peer) => [peer, value]));
  expect(all.peerDependencies).toEqual(each('*'));
  expect(all.peerDependenciesMeta).toEqual(each({ optional: true }));
  expect(all.dependencies).toBeUndefined();
  expect(JSON.stringify(all)).not.toContain('workspace:');
});
