import { deflateSync } from 'node:zlib';
import { test } from 'vitest';
import { paste, texts, visit } from './site';

const linkTo = (json) =>
  `/playground.html#v1.${deflateSync(JSON.stringify({ json })).toString('base64url')}`;

const shows = (page, json) => texts(page, '.document .cm-content').toEqual([json]);

async function write(page, json) {
  await paste(page, 'JSON document', json);
  await shows(page, json);
}

async function readManual(page) {
  await page.getByRole('link', { name: 'Manual', exact: true }).click();
  await page.locator('.VPDoc').waitFor();
}

test('work outlasts a visit to the manual and a reload', async () => {
  const page = await visit('/playground.html');
  await write(page, '["mine"]');
  await readManual(page);
  await page.goBack();
  await shows(page, '["mine"]');
  await page.reload();
  await shows(page, '["mine"]');
});

test('Back from a link gives your own work, and Forward what you made of the link', async () => {
  const page = await visit('/playground.html');
  await write(page, '["mine"]');
  await page.goto(linkTo('["theirs"]'));
  await shows(page, '["theirs"]');
  await write(page, '["edited"]');
  await page.goBack();
  await shows(page, '["mine"]');
  await page.goForward();
  await shows(page, '["edited"]');
  await page.reload();
  await shows(page, '["edited"]');
});

test("Back to a link's address keeps the newer work", async () => {
  const page = await visit(linkTo('["theirs"]'));
  await page.locator('a.header-anchor[href="#keyboard"]').dispatchEvent('click');
  await page.waitForURL(/#keyboard/);
  await write(page, '["newer"]');
  await page.goBack();
  await page.waitForURL(/#v1\./);
  await page.reload();
  await shows(page, '["newer"]');
});

test('a link opens whole a second time, and the menu has the work that history lost', async () => {
  const page = await visit(linkTo('["theirs"]'));
  await write(page, '["edited"]');
  await readManual(page);
  await page.getByRole('link', { name: 'Playground', exact: true }).first().click();
  await shows(page, '["edited"]');
  await page.goto(linkTo('["theirs"]'));
  await shows(page, '["theirs"]');
  await page.getByLabel('Example').selectOption({ label: '["edited"]' });
  await shows(page, '["edited"]');
});
