import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { programOf, surprisesIn } from './compiler';

/** Compiles the files of a folder as one program, and tests each against its comments. */
export function testPrograms(url: URL): void {
  const pathOf = (name: string) => join(fileURLToPath(url), name);
  const names = readdirSync(url);
  const program = programOf(names.map(pathOf));
  test.each(names)('%s is refused where it says, with the way out', (name) => {
    expect(surprisesIn(program, pathOf(name))).toEqual([]);
  });
}
