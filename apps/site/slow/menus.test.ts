import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST, DOCS } from '../src/site/folders';

const built = (page) => readFileSync(join(DIST, `${page}.html`), 'utf8');

test('every page of the manual is in a menu', () => {
  const pages = readdirSync(DOCS).flatMap((file) => /^(?!index\.)(.*)\.md$/.exec(file)?.[1] ?? []);
  expect(pages).toContain('playground');
  expect(pages.filter((page) => !built('paths').includes(`href="/${page}.html"`))).toEqual([]);
});
