import { expect, test } from 'vitest';
import { texts, visit } from './site';

test('search finds an export, by keyboard', async () => {
  const page = await visit('/');
  await page.keyboard.press('Control+k');
  await page.locator('#localsearch-input').fill('keyIgnoreCase');
  await texts(page, '.VPLocalSearchBox .result.selected').toEqual([
    expect.stringContaining('keyIgnoreCase'),
  ]);
  await page.keyboard.press('Enter');
  await page.waitForURL(/core\/keyIgnoreCase\.html/);
  await texts(page, 'h1:focus').toEqual([expect.stringContaining('keyIgnoreCase')]);
});

test('closing the search gives the focus back', async () => {
  const page = await visit('/');
  await page.getByRole('link', { name: 'Open the playground' }).focus();
  await page.keyboard.press('Control+k');
  await page.locator('#localsearch-input:focus').press('Escape');
  await texts(page, ':focus').toEqual(['Open the playground']);
});

const FIRST_RESULTS = [
  ['set', '/api/core/set.html'],
  ['useState', '/react.html'],
  ['JSONPath', '/jsonpath.html'],
  ['[*]', '/paths.html'],
  ['**', '/paths.html'],
  ['wildcard', '/paths.html#wildcards'],
  ['update array item', '/recipes.html#update-an-array-item'],
  ['rename key', '/api/core/rename.html'],
  ['redact', 'redact'],
  ['lodash get', '/api/lodash/get.html'],
  ['immutable set', '/api/immutable/set.html'],
  ['delete a key', 'remove'],
  ['reorder', 'move'],
];

test('the first result is the one that was meant', async () => {
  const page = await visit('/');
  await page.keyboard.press('Control+k');
  const first = page.locator('.VPLocalSearchBox a.result').first();
  for (const [term, link] of FIRST_RESULTS) {
    await page.locator('#localsearch-input').fill('');
    await first.waitFor({ state: 'detached' });
    await page.locator('#localsearch-input').fill(term);
    expect.soft(await first.getAttribute('href'), term).toContain(link);
  }
});
