import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { inBench } from '../folders';
import { type Bundle, bundles } from './limits';

export interface Size extends Bundle {
  minified: number;
  gzipped: number;
}

/** What a browser application gets from the built packages for this source text. */
export async function bundle(contents: string, minify: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: inBench('') },
    bundle: true,
    minify,
    format: 'esm',
    target: 'es2022',
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

export async function sizeOf(measured: Bundle): Promise<Size> {
  const code = Buffer.from(await bundle(`export ${measured.names} from '${measured.from}';`, true));
  return { ...measured, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}

export function measureSizes(): Promise<Size[]> {
  return Promise.all(bundles.map(sizeOf));
}
