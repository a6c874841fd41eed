import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { programOf, setting, surprisesIn } from './compiler';

/** Compiles the files of a folder with the setting and without. They import core as `core`. */
export function testPrograms(url: URL, core: string): void {
  const pathOf = (name: string) => join(fileURLToPath(url), name);
  const names = readdirSync(url);
  const files = names.map(pathOf);

  describe('with strictWrites', () => {
    const texts = { [pathOf('setting.ts')]: setting(core) };
    const program = programOf([...Object.keys(texts), ...files], texts);
    test.each(names)('%s is refused where it says, with the way out', (name) => {
      expect(surprisesIn(program, pathOf(name))).toEqual([]);
    });
  });

  describe('without it', () => {
    const program = programOf(files);
    test.each(names)('all of %s compiles', (name) => {
      expect(surprisesIn(program, pathOf(name), false)).toEqual([]);
    });
  });
}
