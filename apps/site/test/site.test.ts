import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { expect, onTestFinished, test } from 'vitest';
import { DOCS } from '../src/site/folders';
import { deadLinks } from '../src/site/links';
import { literalCode, repositoryLinks, slugify } from '../src/site/markdown';

test('a link to a missing page or heading is dead', () => {
  const folder = mkdtempSync(join(tmpdir(), 'pathlens-links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const links = [
    '/',
    './a.html#gr%C3%B6%C3%9Fe',
    'https://example.com/x',
    '/b.html',
    '/a.html#b',
    '#c',
  ];
  writeFileSync(join(folder, 'index.html'), links.map((link) => `<a href="${link}">`).join(''));
  writeFileSync(join(folder, 'a.html'), '<h2 id="größe"> &lt;a href="/quoted.html"');
  expect(deadLinks(folder)).toEqual(links.slice(3).map((link) => `/index.html links to ${link}`));
});

test('Markdown means here what it means in the repository', async () => {
  const md = await createMarkdownRenderer(DOCS, {
    config: (renderer) => renderer.use(literalCode).use(repositoryLinks),
  });
  const render = (text) => md.render(text, { relativePath: 'paths.md' });
  expect(render('`{{ a }}`')).toContain('<code v-pre>{{ a }}</code>');
  expect(render('[it](../LICENSE)')).toContain('<span title="LICENSE in the repository">it</span>');
  expect(render('[it](../nothing.md)')).toContain('<a href=');
  expect(slugify('1. Immutable.js and keys_where()')).toBe('1-immutablejs-and-keys_where');
});
