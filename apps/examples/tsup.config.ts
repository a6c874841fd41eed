import { defineConfig } from 'tsup';

// The tour imports the built packages, as a user's program would.
export default defineConfig({
  entry: { tour: 'src/tour/index.ts' },
  format: 'esm',
  skipNodeModulesBundle: true,
  clean: true,
});
