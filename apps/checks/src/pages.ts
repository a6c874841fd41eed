import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../build/packages';

/** The text of a page's fenced blocks in one language. */
export function blocksIn(page: string, language: string): string[] {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(/^```(\w+)\n([\s\S]*?)^```/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** The blocks that start with a comment that names a file, by that name. */
export function filesIn(page: string, language: string): Record<string, string> {
  return Object.fromEntries(
    blocksIn(page, language).flatMap((code) => {
      const name = /^(?:\/\/|#) ([\w.-]+\.\w+)\n/.exec(code)?.[1];
      return name ? [[name, code]] : [];
    }),
  );
}
