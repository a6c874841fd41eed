import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../../vitest.base';

// `npm test` runs the tests on the newer major version of the peer. `npm run test:all` runs them, of
// behaviour and of types, on both versions, with long property runs.
const newer = { provide: { major: 4 } };
const older = {
  provide: { major: 3 },
  alias: [{ find: /^effect(\/.*)?$/, replacement: 'effect3$1' }],
  exclude: ['test/effect4.test.ts'],
  typecheck: {
    tsconfig: 'test/tsconfig.effect3.json',
    exclude: ['test/types/effect4.test-d.ts'],
    // The source is written for the types of Effect 4, and is checked against those.
    ignoreSourceErrors: true,
  },
};
const env = { LONG_RUNS: 'true' };

export default defineConfig({
  test: {
    projects: [
      mergeConfig(base, { test: { name: 'quick', ...newer } }),
      mergeConfig(base, { test: { name: 'effect 4', env, ...newer } }),
      mergeConfig(base, { test: { name: 'effect 3', env, ...older } }),
    ],
  },
});
