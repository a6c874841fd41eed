import { expect, test } from 'vitest';
import { PHONE, paste, texts, typePath, visit } from './site';

const PATH = '.path .cm-content';
const RESULT = '.result .cm-content';
const MATCHES = '.document .match';

/** A value has an element of its own only once it is coloured. Before that, its line would match. */
const valueIn = (page, text) =>
  page.locator('.document :is(.json-string, .json-literal)').getByText(text);

test('typing a path lights up its matches, and a write shows its diff and code', async () => {
  const page = await visit('/playground.html');
  await paste(page, 'JSON document', '{"rows": [{"n": 1}, {"n": 5}, {"n": 9}]}');
  await typePath(page, 'rows[n>2].n');
  await texts(page, MATCHES).toEqual(['5', '9']);
  await texts(page, RESULT).toEqual(['[5, 9]']);

  await page.getByLabel('Operation').selectOption('set');
  await page.getByLabel('Value to set').fill('"it\'s"');
  await texts(page, RESULT).toEqual([`{"rows": [{"n": 1}, {"n": "it's"}, {"n": "it's"}]}`]);
  await texts(page, '.diff p > *').toEqual([
    'rows[1].n',
    '5',
    `"it's"`,
    'rows[2].n',
    '9',
    `"it's"`,
  ]);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download patch' }).click();
  expect((await download).suggestedFilename()).toBe('patch.json');
  await page.locator('.playground').getByRole('button', { name: 'Copy code' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "import { set } from 'pathlens';\nset(data, 'rows[n>2].n', 'it\\'s');",
  );
});

test('clicking a value fills in its path, and the old path is one click away', async () => {
  const page = await visit('/playground.html');
  await valueIn(page, '"Teapot"').click();
  await texts(page, PATH).toEqual(['cart.items[1].name']);
  await texts(page, MATCHES).toEqual(['"Teapot"']);
  await valueIn(page, '"Bergen"').click();
  await texts(page, PATH).toEqual(['user.address.city']);
  await page.locator('.document .cm-line').first().click();
  await page.getByRole('button', { name: 'Back to' }).click();
  await texts(page, PATH).toEqual(['cart.items[inStock=true].price']);
});

test('a key that holds a line break can be clicked', async () => {
  const page = await visit('/playground.html');
  await paste(page, 'JSON document', '{"a\\r\\nb": 123}');
  await valueIn(page, '123').click();
  await texts(page, MATCHES).toEqual(['123']);
});

test('a syntax error points at its position', async () => {
  const page = await visit('/playground.html');
  await typePath(page, 'cart.items[0,1]');
  await texts(page, '#path-status').toEqual([expect.stringContaining('position 12')]);
  await texts(page, '.path .fault').toEqual([',']);
  await page.locator('#path-status').getByRole('link', { name: 'syntax' }).click();
  await page.locator('h2#syntax, h3#syntax').waitFor();
});

test('the keyboard alone takes suggestions, picks a value and leaves each editor', async () => {
  const page = await visit('/playground.html');
  await page.getByLabel('Operation').focus();
  await page.keyboard.type('first');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('user.a');
  await texts(page, '[role=option] .cm-completionLabel').toEqual(['.address']);
  // The editor ignores a key that comes at the very moment that its list opens.
  await page.waitForTimeout(200);
  await page.keyboard.press('Enter');
  await texts(page, '.next button').toEqual(['.city', '.zip']);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await texts(page, RESULT).toEqual(['"Bergen"']);

  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  const stops = [];
  while (stops.length < 8 && (await focused()) !== 'JSON document') {
    stops.push(await page.keyboard.press('Tab'));
  }
  for (const key of ['ArrowDown', 'End', 'ControlOrMeta+Enter']) await page.keyboard.press(key);
  await texts(page, PATH).toEqual(['user']);
  await texts(page, '.result button:enabled').toHaveLength(2);
  for (let stop = 0; stop < 3; stop++) await page.keyboard.press('Tab');
  expect(await focused()).toBe('Result');
});

test('an example replaces the document, and undo brings it back', async () => {
  const page = await visit('/playground.html');
  await paste(page, 'JSON document', '["mine"]');
  await page.getByLabel('Example').selectOption('Remove what is done');
  await texts(page, '.diff p > span').toEqual(['todos[0]', 'todos[2]']);
  await page.getByRole('textbox', { name: 'JSON document' }).press('ControlOrMeta+z');
  await texts(page, '.document .cm-content').toEqual(['["mine"]']);
});

test('nothing of the last query can be copied or saved while a new one runs', async () => {
  const page = await visit('/playground.html');
  await texts(page, '.outcome button:enabled').toHaveLength(3);
  const enabledMeanwhile = await page.getByLabel('Operation').evaluate(async (select) => {
    select.value = 'first';
    select.dispatchEvent(new Event('change'));
    // The page is drawn in a microtask, and the worker cannot answer before a later task.
    for (let tick = 0; tick < 20; tick++) await undefined;
    return document.querySelectorAll('.outcome button:enabled').length;
  });
  expect(enabledMeanwhile).toBe(0);
  await page.locator('.playground').getByRole('button', { name: 'Copy code' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('first(data');
});

test('a shared link opens the same scene for someone else', async () => {
  const page = await visit('/playground.html');
  await paste(page, 'JSON document', '{"größe": [1, 2]}');
  await paste(page, 'Path', 'größe[*]\n');
  await page.getByLabel('Operation').selectOption('modify');
  await page.getByLabel('Amount').fill('10');
  await page.getByRole('button', { name: 'Share' }).click();
  await texts(page, '.notice').toEqual([expect.stringContaining('Link copied')]);
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await visit(link);
  await texts(other, RESULT).toEqual(['{"größe": [10, 20]}']);
  expect(new URL(other.url()).hash).toBe(new URL(link).hash);
  await other.getByLabel('Amount').fill('3');
  await expect.poll(() => other.url()).not.toContain('#');
  await other.goto(link);
  await texts(other, RESULT).toEqual(['{"größe": [10, 20]}']);

  const cut = await visit(link.slice(0, -9));
  await texts(cut, '.notice').toEqual([expect.stringContaining('cut short')]);
});

test('a link of the first release opens its path, also from the code view', async () => {
  const page = await visit('/playground.html');
  await page.getByRole('button', { name: 'Code', exact: true }).click();
  await page.goto(
    '/playground.html#v1.eJw1y0EKgzAQQNGryF-W2bTQzVxFXQxNqpaYiE0KRTxLb-EFvJi00OWH9xcezxRRloZu3rf94xu0qs9SXdoVIU1-tjz8zJjccH8jTJZ79D_UpxbhZaF4lFhCQLj1Frtvm3MINqYSM8qV9QA3wica',
  );
  await texts(page, RESULT).toEqual(['{"größe": [6, 7]}']);
  expect(await page.locator(RESULT).isVisible()).toBe(true);
});

test('markup and code in the data, the path and the value stay text', async () => {
  const page = await visit('/playground.html');
  const markup = '<img src=x onerror=alert(1)>{{ alert(2) }}</pre><script>alert(3)</script>';
  await paste(page, 'JSON document', JSON.stringify({ [markup]: markup }));
  await page.getByLabel('Operation').selectOption('set');
  await page.getByLabel('Value to set').fill(JSON.stringify(`${markup}!`));
  await typePath(page, '<i');
  await texts(page, '[role=option] .cm-completionLabel').toEqual([markup]);
  expect(await page.locator('.playground :is(img[src], script)').count()).toBe(0);
  await paste(page, 'Path', markup);
  await texts(page, '.diff p > *').toEqual([markup, `"${markup}"`, `"${markup}!"`]);
  await texts(page, `${RESULT}, .code pre`).toEqual(Array(2).fill(expect.stringContaining(markup)));
  expect(await page.locator('.playground :is(img[src], script)').count()).toBe(0);
});

test('it works by touch on a phone, in dark mode', async () => {
  const page = await visit('/playground.html', { ...PHONE, colorScheme: 'dark' });
  await page.getByLabel('Operation').selectOption('get');
  await valueIn(page, '"Ada"').tap();
  await texts(page, RESULT).toEqual(['"Ada"']);
  expect(await page.locator('.document .cm-focused').count()).toBe(0);
  const { width, background } = await page.evaluate(() => ({
    width: document.documentElement.scrollWidth,
    background: getComputedStyle(document.querySelector('.operation')).backgroundColor,
  }));
  expect(width).toBe(PHONE.viewport.width);
  expect(Math.max(...background.match(/\d+/g))).toBeLessThan(64);
});
