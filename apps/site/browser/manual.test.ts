import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIST } from '../src/site/folders';
import { PHONE, texts, visit } from './site';

test('the home page shows a path at work', async () => {
  const page = await visit('/');
  await texts(page, '.demo .match').toEqual(['40', '25', '10']);
  await page.getByRole('button', { name: 'user.name' }).click();
  await texts(page, '.demo .match').toEqual(['"Ada"']);
  await page.getByLabel('Path', { exact: true }).fill('cart[0].price');
  await texts(page, '.demo output p').toEqual([
    "getAll(data, 'cart[0].price') → [40]",
    "modify(data, 'cart[0].price', (n) => n / 2) → a copy with cart[0].price: 20",
  ]);
  await texts(page, '.lead .language-sh code').toEqual([expect.stringMatching(/^npm install /)]);
});

test('the home page has a way in for each kind of user', async () => {
  const page = await visit('/');
  for (const [way, target] of ['optics', 'lodash', 'redux'].entries()) {
    await page.locator('.card').nth(way).locator('p a').first().click();
    await page.waitForURL(`/${target}.html`);
    await page.locator('.VPDoc h1').waitFor();
    await page.goBack();
  }
  await texts(page, '.card h3').toHaveLength(3);
});

test('the menus lead to the guides, the reference and the playground', async () => {
  const page = await visit('/');
  const menu = page.locator('.VPNavBarMenu');
  await menu.getByRole('link', { name: 'Manual' }).click();
  await page.locator('.VPSidebar').getByRole('link', { name: 'Errors' }).click();
  await texts(page, 'h1').toEqual([expect.stringMatching(/error/i)]);
  await menu.getByRole('link', { name: 'API' }).click();
  await page.locator('.VPSidebar').getByRole('link', { name: 'pathlens/patch' }).click();
  await texts(page, 'h3').toContainEqual(expect.stringContaining('applyPatch'));
  await menu.getByRole('link', { name: 'Playground' }).click();
  await texts(page, '#path-status').toEqual(['2 matches']);
});

test('search finds an export, by keyboard', async () => {
  const page = await visit('/');
  await page.keyboard.press('Control+k');
  await page.locator('#localsearch-input').fill('keyIgnoreCase');
  await texts(page, '.VPLocalSearchBox .result.selected').toEqual([
    expect.stringContaining('keyIgnoreCase'),
  ]);
  await page.keyboard.press('Enter');
  await page.waitForURL(/#keyignorecase/);
});

test.each([
  ['set', '/api/core.html#set'],
  ['useState', '/react.html'],
  ['JSONPath', '/jsonpath.html'],
  ['[*]', '/paths.html'],
  ['**', '/paths.html'],
])('search for %s finds %s', async (term, link) => {
  const page = await visit('/');
  await page.keyboard.press('Control+k');
  await page.locator('#localsearch-input').fill(term);
  const results = page.locator('.VPLocalSearchBox a.result');
  const links = () => results.evaluateAll((all) => all.map((each) => each.getAttribute('href')));
  await expect.poll(async () => (await links())[0]).toContain(link);
});

test('every page loads cleanly and fits a phone', async () => {
  const page = await visit('/', PHONE);
  const files = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.html'));
  const tooWide = [];
  for (const file of files.filter((name) => name !== '404.html')) {
    await page.goto(`/${file}`);
    await page.waitForFunction(() => '__vue_app__' in document.querySelector('#app'));
    await texts(page, 'h1').toHaveLength(1);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > PHONE.viewport.width) tooWide.push(file);
  }
  expect(files).toContain('paths.html');
  expect(tooWide).toEqual([]);
});
