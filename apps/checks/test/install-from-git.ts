import { deepStrictEqual } from 'node:assert';
import { pathToFileURL } from 'node:url';
import { root } from '../../../build/packages';
import { scratch } from '../src/scratch';

// Installs the last commit as a user would, which builds it through `prepare`. That takes minutes,
// so it is not part of `npm test`.
const project = scratch();
try {
  project.write({
    'package.json': { private: true },
    'use.mjs': `import { createRequire } from 'node:module';
      import { set } from 'pathlens';
      const get = createRequire(import.meta.url)('pathlens/lodash/get');
      console.log(JSON.stringify(get(set({}, 'a[+].b', 1), 'a.0')));`,
  });
  await project.run(
    `npm install --no-audit --no-fund "git+${pathToFileURL(root).href.replace(/\/$/, '')}"`,
  );
  deepStrictEqual(JSON.parse(await project.run('node use.mjs')), { b: 1 });
  console.log('pathlens installs from git and runs');
} finally {
  project.remove();
}
