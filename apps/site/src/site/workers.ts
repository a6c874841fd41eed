import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { declarations } from './declarations';
import { PAGES, SITE } from './folders';
import { servedEntries } from './served-packages';

/** A module that gives every served entry point, by the name that a program imports. */
function modules(): string {
  const entries = servedEntries.flatMap(({ subpath, script }) => {
    const name = JSON.stringify(subpath.replace('.', 'pathlens'));
    return script ? `${name}: require(${JSON.stringify(script)})` : [];
  });
  return `export default { ${entries.join(', ')} };`;
}

/** Supplies the modules that src/workers/generated.d.ts declares. */
const generated: Plugin = {
  name: 'generated',
  setup(bundler) {
    bundler.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: 'generated' }));
    bundler.onLoad({ filter: /^generated:declarations$/ }, () => ({
      contents: JSON.stringify(declarations()),
      loader: 'json',
    }));
    bundler.onLoad({ filter: /^generated:modules$/ }, () => ({
      contents: modules(),
      resolveDir: SITE,
    }));
  },
};

/**
 * Bundles the compiler and the runner, each into one file that the pages then take as an asset.
 * VitePress would parse the whole of TypeScript twice, once for the server and once for the browser.
 */
export async function bundleWorkers(): Promise<void> {
  await build({
    absWorkingDir: SITE,
    entryPoints: { compiler: 'src/compiler/worker.ts', runner: 'src/runner/worker.ts' },
    outdir: join(PAGES, '.workers'),
    bundle: true,
    // @typescript/vfs asks for these only when it reads a real disk.
    external: ['fs', 'path'],
    target: 'es2022',
    minifyWhitespace: true,
    minifySyntax: true,
    // Names stay as they are, since a program's output shows those of classes and functions.
    minifyIdentifiers: false,
    // The packages' chunks import one another only to keep their order, and can be left out.
    logOverride: { 'ignored-bare-import': 'silent' },
    plugins: [generated],
  });
}
