import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../build/packages';
import { repositoryFiles } from '../repository';
import { MIGRATION_PAGE, migrationRows } from './migration-rows';

/** A fenced block of TypeScript. `line` is that of its opening fence. */
export interface Example {
  file: string;
  line: number;
  code: string;
  jsx: boolean;
}

/** The examples in Markdown, or in a source file's doc comments. */
export function examplesIn(file: string, text: string): Example[] {
  const plain = file.endsWith('.md') ? text : text.replace(/^ *\* ?/gm, '');
  return Array.from(
    plain.matchAll(/^ *```(ts|tsx|typescript)\b.*\n([\s\S]*?)^ *```/gm),
    (match) => ({
      file,
      line: plain.slice(0, match.index).split('\n').length,
      code: match[2],
      jsx: match[1] === 'tsx',
    }),
  );
}

/** The examples in all Markdown and all published source under the given paths. */
export function findExamples(paths?: readonly string[]): Example[] {
  return repositoryFiles(paths)
    .filter((file) => /\.md$|^packages\/[^/]+\/src\/.*\.[cm]?ts$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(join(root, file), 'utf8');
      const blocks = examplesIn(file, text);
      return file === MIGRATION_PAGE ? [...blocks, migrationRows(text, blocks)] : blocks;
    });
}
