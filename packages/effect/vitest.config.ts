import { defineConfig, mergeConfig } from 'vitest/config';
import base from '../../vitest.base';

// The tests, of behaviour and of types, run on both major versions of the peer.
export default defineConfig({
  test: {
    projects: [
      mergeConfig(base, { test: { name: 'effect 4', provide: { major: 4 } } }),
      mergeConfig(base, {
        test: {
          name: 'effect 3',
          provide: { major: 3 },
          alias: [{ find: /^effect(\/.*)?$/, replacement: 'effect3$1' }],
          exclude: ['test/effect4.test.ts'],
          typecheck: {
            tsconfig: 'test/tsconfig.effect3.json',
            exclude: ['test/types/effect4.test-d.ts'],
            // The source is written for the types of Effect 4, and is checked against those.
            ignoreSourceErrors: true,
          },
        },
      }),
    ],
  },
});
