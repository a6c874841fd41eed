import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { programOf, surprisesIn } from './compiler';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));
const names = readdirSync(pathOf('programs'));
const files = names.map((name) => pathOf(`programs/${name}`));

describe('with strictWrites', () => {
  const program = programOf([pathOf('setting.ts'), ...files]);
  test.each(names)('%s is refused where it says, with the way out', (name) => {
    expect(surprisesIn(program, pathOf(`programs/${name}`))).toEqual([]);
  });
});

describe('without it', () => {
  const program = programOf(files);
  test.each(names)('all of %s compiles', (name) => {
    expect(surprisesIn(program, pathOf(`programs/${name}`), false)).toEqual([]);
  });
});
