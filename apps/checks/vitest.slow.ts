import { defineConfig } from 'vitest/config';

// These install real projects, which takes minutes, so they are not part of `npm test`.
export default defineConfig({
  test: { include: ['slow/**/*.test.ts'], testTimeout: 900_000, hookTimeout: 900_000 },
});
