packages:
  - packages/*
  - apps/*
  - tools
# An install from git fetches all of the root's devDependencies, so those are only what the build
# needs. The other shared tools are listed in tools/package.json, and hoisted for all to use.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@types/node"
  - fast-check
  - turbo
  - vite
  - vitest
# After an `npm install` in a clone, pnpm must replace npm's node_modules with no one to ask.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
patchedDependencies:
  vitepress: apps/site/patches/vitepress.patch
