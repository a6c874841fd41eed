import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PHONE, paste, texts, typePath, visit } from './site';

async function open(page, content) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open file' }).click();
  const buffer = Buffer.from(content);
  await (await chooser).setFiles({ name: 'data.json', mimeType: 'application/json', buffer });
}

function isOnTop(element) {
  const { left, top, height } = element.getClientRects()[0];
  return element.contains(document.elementFromPoint(left + 2, top + height / 2));
}

test('a Windows file opens, chosen or dropped', async () => {
  const page = await visit('/playground.html');
  await typePath(page, 'city');
  await open(page, Buffer.from('\uFEFF{\r\n"a": 1,\r\n"city": "Tromsø"\r\n}', 'utf16le'));
  await texts(page, '.document .match').toEqual(['"Tromsø"']);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['\uFEFF{\r\n"city": "Bodø"}'], 'dropped.json'));
    return transfer;
  });
  await page.dispatchEvent('.document .cm-content', 'drop', { dataTransfer });
  await texts(page, '.document .match').toEqual(['"Bodø"']);
});

test('broken JSON gets its line and column, and what JavaScript loses gets a warning', async () => {
  const page = await visit('/playground.html');
  await open(page, '{\r\n  "a": 1\r\n  "b": 2\r\n}');
  await texts(page, '.findings').toEqual(['Line 3, column 3: expected a comma before this.']);
  await texts(page, '.document .fault').not.toEqual([]);
  await paste(page, 'JSON document', '{"id": 12345678901234567890, "id": 1}');
  await texts(page, '.findings .warning').toEqual([
    expect.stringContaining('filter by "12345678901234567890"'),
    expect.stringContaining('"id" repeats'),
  ]);
  await page.getByRole('button', { name: 'Format' }).click();
  await texts(page, '.document .cm-line').toEqual([
    '{',
    '"id": 12345678901234567890,',
    '"id": 1',
    '}',
  ]);
});

test.each([
  ['{\n  // strict\n  "a": "€",\n}', 'utf8', 'comments or trailing commas', 'a'],
  ["{ id: 1, a: '€' }", 'utf8', 'JavaScript literal', 'a'],
  ['{"a":1}\n{"a":"€"}\n', 'utf8', 'NDJSON', '[1].a'],
  ["export const shop = { a: '€' } as const;", 'utf8', 'JavaScript literal', 'a'],
  ['# prices\r\nrows:\r\n  - a: €\r\n', 'utf8', 'YAML', 'rows[0].a'],
  ['Here it is:\n```json\n{"a": "€"}\n```\n', 'utf8', 'Markdown', 'a'],
  ['{"a": "\x80"}', 'latin1', 'Windows-1252', 'a'],
  ['{"a": "\x80", "CAFÉ\xa0": "Gruß\x93"}', 'latin1', 'Windows-1252', 'a'],
])('%j in %s opens, and the page says %s', async (text, encoding, words, path) => {
  const page = await visit('/playground.html');
  await open(page, Buffer.from(text, encoding));
  await texts(page, '.notice, .findings').toContainEqual(expect.stringContaining(words));
  await texts(page, '.path .cm-content').not.toContainEqual(expect.stringContaining('cart'));
  await typePath(page, path);
  await texts(page, '.result .cm-content').toEqual(['["€"]']);
});

test('key order and long ids come back as they were written', async () => {
  const page = await visit('/playground.html');
  await open(page, '[{"id":12345678901234567890},{"id":12345678901234567891,"2":1.50,"1":0}]');
  await typePath(page, '[id="12345678901234567891"]');
  await texts(page, '.result .cm-content').toEqual([
    '[{ "id": 12345678901234567891, "2": 1.50, "1": 0 }]',
  ]);
  await typePath(page, '[0].di');
  await texts(page, '#path-status').toEqual([
    'No matches. di finds nothing in [0]. The keys there are id.',
  ]);
});

test('a reload keeps 4.9 MB', async () => {
  const json = JSON.stringify(Array.from({ length: 320_000 }, (_, id) => ({ a: `no${id}` })));
  const page = await visit('/playground.html');
  await open(page, `${json.slice(0, 4_900_000).replace(/,[^,]*$/, '')},"end"]`);
  await typePath(page, '[-1]');
  await texts(page, '.result .cm-content').toEqual(['["end"]']);
  await page.reload();
  await texts(page, '.result .cm-content').toEqual(['["end"]']);
});

test('the result scrolls to a change, and on a phone it stands above the document', async () => {
  const page = await visit('/playground.html', PHONE);
  await open(page, JSON.stringify(Array.from({ length: 400 }, (_, id) => ({ id }))));
  await page.getByLabel('Operation').selectOption('set');
  await typePath(page, '[+]');
  await texts(page, '#path-status').toEqual(['1 value added']);
  await texts(page, '.result .match').toEqual(['null']);
  const box = (selector) => page.locator(selector).boundingBox();
  const [result, mark] = [await box('.result'), await box('.result .match')];
  expect(mark.y > result.y && mark.y < result.y + result.height).toBe(true);
  expect(result.y).toBeLessThan((await box('.document')).y);
});

test('too much is refused, opened or pasted, and the document stays', async () => {
  const page = await visit('/playground.html');
  await open(page, Buffer.alloc(6_000_000, ' '));
  await texts(page, '.notice').toEqual([
    'data.json was not opened. The file is 6 MB, and the playground takes up to 5 MB.',
  ]);
  await paste(page, 'JSON document', '1'.repeat(5_500_000));
  await texts(page, '.notice').toEqual([expect.stringContaining('That text is 5.5 MB')]);
  await texts(page, '.document .match').toEqual(['40', '10']);
});

test.each([0, 2])(
  '1 MB indented by %i is worked on off the page, and drawn in part',
  async (space) => {
    const rows = Array.from({ length: 40_000 }, (_, id) => ({ id, name: `n${id}` }));
    const json = JSON.stringify({ rows }, null, space);
    expect(json.length).toBeGreaterThan(1_000_000);
    const page = await visit('/playground.html');
    await open(page, json);
    await typePath(page, 'rows[*].*');
    await texts(page, '#path-status').toEqual(['80,000 matches']);
    await texts(page, '.document .match').toContain('"n0"');
    const engines = page.workers().filter((worker) => !worker.url().includes('compiler'));
    expect(engines).toHaveLength(1);
    expect(await page.locator('.playground *').count()).toBeLessThan(10_000);

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Download all' }).click();
    expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toHaveLength(80_000);

    await typePath(page, 'rows[-1].name');
    await texts(page, '.document .match').toEqual(['"n39999"']);
    await expect.poll(() => page.locator('.document .match').evaluate(isOnTop)).toBe(true);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  },
);
