import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DIST } from '../src/site/folders';
import { PHONE, started, texts, visit } from './site';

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

test("a tip starts with a call's summary and result, which are in view", async () => {
  const page = await visit('/getting-started.html');
  await page.locator('[data-result]', { hasText: /^get$/ }).first().hover();
  await texts(page, '[role=tooltip] > p').toEqual([
    expect.stringMatching(/^[A-Z].*\.$/),
    'Result: string',
  ]);
  // A scroll that leaves the pointer on the name keeps the tip.
  await page.evaluate(
    () =>
      new Promise((done) => {
        addEventListener('scroll', done);
        scrollBy(0, 2);
      }),
  );
  const box = (selector) => page.locator(selector).boundingBox();
  const [tip, result] = [await box('[role=tooltip]'), await box('.result-type')];
  expect(result.y + result.height).toBeLessThan(tip.y + tip.height);
});

test('a copy of a wrong example keeps the comment that says so, and leaves the message out', async () => {
  const page = await visit('/');
  const example = page.locator('.language-ts', { hasText: 'prise' });
  expect(await example.locator('.type-error').allTextContents()).toContain("'cart[*].prise'");
  expect(await example.locator('.type-error-message').textContent()).toContain('not assignable');
  await example.hover();
  await example.locator('button.copy').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/\/\/ @ts-expect-error.*\ngetAll\(shop, 'cart\[\*\].prise'\);/);
  expect(copied).not.toContain('not assignable');
});

test('the reference leads from a slice to its actions', async () => {
  const page = await visit('/api/redux/createPathSlice.html');
  await page.locator('main').getByRole('link', { name: 'PathActions' }).first().click();
  await texts(page, 'main h3').toContainEqual(expect.stringMatching(/^toggle/));
});

test('every page loads cleanly and fits a phone', async () => {
  const page = await visit('/', PHONE);
  const files = readdirSync(DIST, { recursive: true }).filter((file) => file.endsWith('.html'));
  const tooWide = [];
  // The reference's many small pages are all laid out alike, so Redux's stand for the rest.
  const isSkipped = (file) => file === '404.html' || /^api\/(?!redux\/).*\//.test(file);
  for (const file of files.filter((name) => !isSkipped(name))) {
    await page.goto(`/${file}`);
    await started(page);
    await texts(page, 'h1').toHaveLength(1);
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    if (width > PHONE.viewport.width) tooWide.push(file);
  }
  expect(files).toContain('paths.html');
  expect(tooWide).toEqual([]);
}, 600_000);
