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
});

test.each([
  ['set', '/api/core/set.html'],
  ['useState', '/react.html'],
  ['JSONPath', '/jsonpath.html'],
  ['[*]', '/paths.html'],
  ['**', '/paths.html'],
  ['autocomplete', '/types.html#autocomplete'],
  ['wildcard', '/paths.html#wildcards'],
  ['update array item', '/recipes.html#update-an-array-item'],
  ['rename key', '/api/core/rename.html'],
])('search for %s finds %s', async (term, link) => {
  const page = await visit('/');
  await page.keyboard.press('Control+k');
  await page.locator('#localsearch-input').fill(term);
  const results = page.locator('.VPLocalSearchBox a.result');
  const links = () => results.evaluateAll((all) => all.map((each) => each.getAttribute('href')));
  await expect.poll(async () => (await links())[0]).toContain(link);
});
