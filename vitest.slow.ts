import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// `npm run test:all` runs this from a package's or an app's own folder. The tests in slow/ install
// real projects or start many processes. A package's quick tests run again, with long property runs.

const isPackage = dirname(process.cwd()) === fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['slow/**/*.test.ts', ...(isPackage ? ['test/**/*.test.{ts,tsx}'] : [])],
    env: { LONG_RUNS: 'true' },
    setupFiles: [fileURLToPath(new URL('vitest.setup.ts', import.meta.url))],
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
