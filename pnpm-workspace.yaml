packages:
  - packages/*
  - apps/*
# Installing from git runs npm first, and pnpm must replace its node_modules with no one to ask.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
patchedDependencies:
  vitepress: apps/site/patches/vitepress.patch
