import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../../vitest.base';

// `npm test` runs the tests on the newer major version of the peer. `npm run test:all` runs them, of
// behaviour and of types, on both versions, with long property runs.
const newer = { provide: { major: 5 } };
const older = {
  provide: { major: 4 },
  alias: { immutable: 'immutable4' },
  typecheck: { tsconfig: 'test/tsconfig.immutable4.json' },
};
const env = { LONG_RUNS: 'true' };

export default defineConfig({
  test: {
    projects: [
      mergeConfig(base, { test: { name: 'quick', ...newer } }),
      mergeConfig(base, { test: { name: 'immutable 5', env, ...newer } }),
      mergeConfig(base, { test: { name: 'immutable 4', env, ...older } }),
    ],
  },
});
