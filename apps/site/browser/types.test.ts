import { expect, test } from 'vitest';
import { pointAt, texts, typePath, visit } from './site';

const OPTIONS = '[role=option] .cm-completionLabel';
const UNDERLINED = '.cm-lintRange-error';

test('the home page loads the compiler on first use, and underlines a typo', async () => {
  const page = await visit('/');
  await texts(page, '.demo .match').toEqual(['40', '25', '10']);
  expect(page.workers()).toEqual([]);

  await typePath(page, 'cart[*].prise');
  await texts(page, UNDERLINED).toEqual(['cart[*].prise']);
  await texts(page, '.demo output p').toEqual([
    expect.stringMatching(/'"cart\[\*\]\.prise"' is not assignable .*"cart\[\*\]\.price"/),
  ]);

  await page.getByRole('button', { name: 'user.name' }).click();
  await texts(page, '.demo .types span').toEqual(['const matches: string[]']);
  await texts(page, UNDERLINED).toEqual([]);
});

test('the home page completes a key, and gives the type of a segment', async () => {
  const page = await visit('/');
  await typePath(page, 'cart[*].p');
  await texts(page, OPTIONS).toEqual(['.price']);
  await page.getByRole('option').click();
  await texts(page, '.demo .match').toEqual(['40', '25', '10']);
  await texts(page, '.demo .types span').toEqual(['const matches: number[]']);
  await pointAt(page, '.demo .cm-content', '*');
  await texts(page, '.type-hover pre').toEqual([expect.stringMatching(/name: string;\s+price/)]);
});

test('the home page shows reads that are no writes, and only writes that compile', async () => {
  const page = await visit('/');
  const calls = texts.bind(null, page, '.demo output p span');
  await typePath(page, '**.price');
  await calls().toEqual([
    "getAll(data, '**.price')",
    "modify(data, '**.price', (n: number) => n / 2)",
  ]);
  for (const path of ['cart.length', '**']) {
    await typePath(page, path);
    await texts(page, '.demo .types span').toEqual([expect.stringMatching(/^const matches/)]);
    await calls().toEqual([`getAll(data, '${path}')`]);
  }
});

test('a typo on the home page shows before the compiler has loaded, and is completed', async () => {
  const page = await visit('/');
  let allow: () => void;
  const isAllowed = new Promise((resolve) => (allow = resolve));
  await page.context().route(/compiler.*\.js/, (route) => isAllowed.then(() => route.continue()));
  await typePath(page, 'cart[*].prise');
  await texts(page, '.demo output .failed').toEqual([expect.stringContaining('name, price')]);
  await texts(page, '.demo .types span').toEqual(['Loading TypeScript…']);
  allow();
  await texts(page, OPTIONS).toContain('.price');
});

test('the playground checks the path and the value against the document', async () => {
  const page = await visit('/playground.html');
  await typePath(page, 'user.nmae');
  await texts(page, UNDERLINED).toEqual(['user.nmae']);
  await texts(page, '.compile-error').toEqual([expect.stringContaining('"user.name"')]);

  await typePath(page, 'user.name');
  await page.getByLabel('Operation').selectOption('set');
  await page.getByLabel('Value to set').fill('1');
  await texts(page, '.compile-error').toEqual([expect.stringMatching(/'number'.*'string'/)]);
  await texts(page, UNDERLINED).toEqual([]);
});
