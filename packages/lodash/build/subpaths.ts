import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { build } from 'esbuild';

function emit(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${text}\n`);
}

/** The module is read and not run, since an install from git has no core for it to import. */
async function exportsOf(file: string): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: [file],
    metafile: true,
    write: false,
    format: 'esm',
  });
  const [{ exports: names }] = Object.values(metafile.outputs);
  return names.filter((name) => name !== 'default');
}

/** The ES module and both declarations of a subpath, which all point at the entry `from`. */
function forward(base: string, name: string, from: string): void {
  const asDefault = `export { ${name} as default } from '${from}.js';`;
  emit(`${base}.js`, asDefault);
  emit(`${base}.d.ts`, asDefault);
  emit(
    `${base}.d.cts`,
    `import entry = require('${from}.cjs');\ndeclare const ${name}: typeof entry.${name};\nexport = ${name};`,
  );
}

/** Writes one subpath for each export of the two built entries, into dist/each. */
export async function writeSubpaths(): Promise<void> {
  for (const name of await exportsOf('dist/index.js')) {
    forward(`dist/each/${name}`, name, '../index');
    // Bundlers cannot drop the unused parts of CommonJS, so each of these holds only its own code.
    await build({
      stdin: {
        contents: `import { ${name} } from './index.js';\nmodule.exports = ${name};`,
        resolveDir: 'dist',
      },
      outfile: `dist/each/${name}.cjs`,
      bundle: true,
      format: 'cjs',
      target: 'es2022',
      banner: { js: "'use strict';" },
      // The few functions that come from here are copied in, so that `set` does not load all of core.
      alias: { '@pathlens/core/adapter': '../core/src/adapter/values.ts' },
      plugins: [
        {
          name: 'core-only-where-used',
          setup: (plugin) =>
            plugin.onResolve({ filter: /^@pathlens\/core$/ }, () => ({
              external: true,
              sideEffects: false,
            })),
        },
      ],
      logLevel: 'error',
    });
  }
  // These share the entry, because they must all know the same placeholder.
  for (const name of await exportsOf('dist/fp.js')) {
    forward(`dist/each/fp/${name}`, name, '../../fp');
    emit(
      `dist/each/fp/${name}.cjs`,
      `'use strict';\nmodule.exports = require('../../fp.cjs').${name};`,
    );
  }
}
