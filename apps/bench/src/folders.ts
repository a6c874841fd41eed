import { fileURLToPath } from 'node:url';

/** A path inside apps/bench. It holds from src/ and from the worker's bundle in dist/ alike. */
export function inBench(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
