import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// A package runs this from its own folder. One that has test/tsconfig.json also has tests of types.
export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: [fileURLToPath(new URL('vitest.setup.ts', import.meta.url))],
    testTimeout: 120_000,
    hookTimeout: 600_000,
    typecheck: {
      enabled: existsSync('test/tsconfig.json'),
      include: ['test/**/*.test-d.ts'],
      tsconfig: 'test/tsconfig.json',
    },
  },
});
