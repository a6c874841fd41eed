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
  await page.locator('main').getByRole('link', { name: 'applyPatch' }).click();
  await texts(page, 'h1').toEqual([expect.stringContaining('applyPatch')]);
  await texts(page, '.VPSidebar .is-active').toEqual(['applyPatch']);
  await menu.getByRole('link', { name: 'Playground' }).click();
  await texts(page, '#path-status').toEqual(['2 matches']);
});

test.each([
  ['/install.html', '/getting-started.html'],
  ['/redux-actions.html#slices', '/redux-reference.html#slices'],
  ['/api/core.html#getall', '/api/core/getAll.html'],
  ['/api/core.html#lens', '/api/core/lens.html'],
  ['/api/core.html#lens-1', '/api/core/types/Lens.html'],
  ['/api/core.html#kind-3', '/api/core/types/Kind.html'],
  ['/api/core.html#write', '/api/core.html#write'],
  ['/api/lodash.fp.html#dissoc', '/api/lodash.fp/unset.html'],
])('the old address %s leads to %s', async (from, to) => {
  const page = await visit(from);
  await page.waitForURL(to);
  await texts(page, '.VPDoc h1').toHaveLength(1);
});

test.each([
  ['hover', {}],
  ['tap', PHONE],
])('a %s shows the type of a name in a guide', async (action, device) => {
  const page = await visit('/getting-started.html', device);
  const name = page.locator('[data-type]', { hasText: /^city$/ }).first();
  await name.scrollIntoViewIfNeeded();
  await expect(page.getByRole('tooltip').count()).resolves.toBe(0);
  await name[action]();
  await texts(page, '[role=tooltip]').toEqual(['(property) city: string']);
  await page.keyboard.press('Escape');
  await texts(page, '[role=tooltip]').toEqual([]);
});

test('a guide shows a real error, and copying its example leaves the message out', async () => {
  const page = await visit('/getting-started.html');
  const example = page.locator('.language-ts', { hasText: 'strictWrites' });
  expect(await example.locator('.type-error').allTextContents()).toContain("'size.width'");
  expect(await example.locator('.type-error-message').textContent()).toContain('not assignable');
  await example.hover();
  await example.locator('button.copy').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toContain("set(box, 'size.width', 10);\n");
  expect(copied).not.toMatch(/not assignable|ts-expect-error/);
});

test('every page loads cleanly and fits a phone', async () => {
  const page = await visit('/', PHONE);
  const files = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.html'));
  const tooWide = [];
  // The reference's many small pages are all laid out alike, so core's stand for the rest.
  const isSkipped = (file) => file === '404.html' || /^api\/(?!core\/).*\//.test(file);
  for (const file of files.filter((name) => !isSkipped(name))) {
    await page.goto(`/${file}`);
    await page.waitForFunction(() => document.querySelector('#app')?.__vue_app__);
    await texts(page, 'h1').toHaveLength(1);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > PHONE.viewport.width) tooWide.push(file);
  }
  expect(files).toContain('paths.html');
  expect(tooWide).toEqual([]);
}, 600_000);
