import { defineConfig } from 'vitest/config';

// An app runs this from its own folder.
export default defineConfig({
  test: {
    root: process.cwd(),
    include: ['browser/**/*.test.ts'],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
