import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { texts, typePath, visit } from './site';

const RESULT = '.result .cm-content';
const switchOf = (page) => page.getByRole('switch', { name: 'JSONPath' });

test('a path that starts with $ turns the switch on, and a link keeps it', async () => {
  const page = await visit('/playground.html');
  await typePath(page, '$..items[?@.price < 30].name');
  await texts(page, '.document .match').toEqual(['"Teapot"', '"Cup"']);
  expect(await switchOf(page).isChecked()).toBe(true);
  await texts(page, '.code pre').toEqual([expect.stringContaining('npm install json-p3 re2js')]);

  await page.locator('.document .json-string').getByText('"Bergen"').click();
  await texts(page, '.path .cm-content').toEqual(['$.user.address.city']);
  await page.getByRole('button', { name: 'Share' }).click();
  await texts(page, '.notice').toEqual([expect.stringContaining('Link copied')]);

  const other = await visit(await page.evaluate(() => navigator.clipboard.readText()));
  await texts(other, RESULT).toEqual(['["Bergen"]']);
  await typePath(other, 'user.name');
  await texts(other, RESULT).toEqual(['["Ada"]']);
  expect(await switchOf(other).isChecked()).toBe(false);
});

test('a link that names no syntax reads $ as a key, until the switch is turned on', async () => {
  const stored = JSON.stringify({ json: '{"$": {"id": "key"}, "id": "root"}', path: '$.id' });
  const page = await visit(`/playground.html#v1.${deflateSync(stored).toString('base64url')}`);
  await texts(page, RESULT).toEqual(['["key"]']);
  await switchOf(page).check();
  await texts(page, RESULT).toEqual(['["root"]']);
});

test('an insert at several places shows only what it adds', async () => {
  const page = await visit('/playground.html');
  await page.getByLabel('Operation').selectOption('insert');
  await typePath(page, '$.cart.items[0, 2]');
  await texts(page, '.diff p > *').toEqual(['cart.items[0]', 'null', 'cart.items[3]', 'null']);
});
