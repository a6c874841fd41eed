import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../../vitest.base';

// Every test, of behaviour and of types, runs on both major versions of the peer.
export default defineConfig({
  test: {
    projects: [
      mergeConfig(base, { test: { name: 'immutable 5', provide: { major: 5 } } }),
      mergeConfig(base, {
        test: {
          name: 'immutable 4',
          provide: { major: 4 },
          alias: { immutable: 'immutable4' },
          typecheck: { tsconfig: 'test/tsconfig.immutable4.json' },
        },
      }),
    ],
  },
});
