import { expect, test } from 'vitest';
import { downloaded, openFile as open, PHONE, paste, texts, typePath, visit } from './site';

function isOnTop(element) {
  const { left, top, height } = element.getClientRects()[0];
  return element.contains(document.elementFromPoint(left + 2, top + height / 2));
}

test('a Windows file opens, chosen or dropped anywhere on the page', async () => {
  const page = await visit('/playground.html');
  await typePath(page, 'city');
  await open(page, Buffer.from('\uFEFF{\r\n"a": 1,\r\n"city": "Tromsø"\r\n}', 'utf16le'));
  await texts(page, '.document .match').toEqual(['"Tromsø"']);

  for (const target of ['.document .cm-content', '.path .cm-content', '.playground-help']) {
    const isLeftToBrowser = await page.locator(target).evaluate((element, city) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([JSON.stringify({ city })], 'dropped.json'));
      const options = { dataTransfer, bubbles: true, cancelable: true };
      return ['dragover', 'drop'].map((type) =>
        element.dispatchEvent(new DragEvent(type, options)),
      );
    }, target);
    expect(isLeftToBrowser).toEqual([false, false]);
    await texts(page, '.document .match').toEqual([`"${target}"`]);
  }
});

test('UTF-8 is never taken for another encoding', async () => {
  const page = await visit('/playground.html');
  await typePath(page, 'lang');
  for (const word of ['Eʋegbe', 'ɒɜ', 'a \uFFFD b']) {
    await open(page, JSON.stringify({ lang: word }));
    await texts(page, '.document .match').toEqual([`"${word}"`]);
  }
});

test('a refusal looks like one, names its cause, and is in view on a phone', async () => {
  const page = await visit('/playground.html', PHONE);
  await open(page, Buffer.from('{\n"a": "café"}', 'latin1'));
  await texts(page, '[role=alert]').toEqual([
    'data.json was not opened. Line 2, column 10 is not valid UTF-8.',
  ]);
  const { top, bottom, colour, usual } = await page.getByRole('alert').evaluate((alert) => ({
    ...alert.getBoundingClientRect().toJSON(),
    colour: getComputedStyle(alert).color,
    usual: getComputedStyle(document.querySelector('.status')).color,
  }));
  expect(top > 0 && bottom < PHONE.viewport.height).toBe(true);
  expect(colour).not.toBe(usual);
  await open(page, Buffer.from('{"a": 1}', 'utf16le'));
  await texts(page, '[role=alert]').toEqual([expect.stringContaining('no byte-order mark')]);
});

test('broken JSON gets its line and column, and what JavaScript loses gets a warning', async () => {
  const page = await visit('/playground.html');
  await open(page, '{\r\n  "a": 1\r\n  "b": 2\r\n}');
  await texts(page, '.document .findings').toEqual([
    'Line 3, column 3: expected a comma before this.',
  ]);
  await texts(page, '.document .fault').not.toEqual([]);
  await paste(page, 'JSON document', '{"id": 12345678901234567890, "id": 1}');
  await texts(page, '.findings .warning').toEqual([
    expect.stringContaining('the text keeps its digits'),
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

test('each form opens, and the page says how it was read', async () => {
  const page = await visit('/playground.html');
  await typePath(page, '**.a');
  for (const [text, words] of [
    ['{\n  // strict\n  "a": "€",\n}', 'comments or trailing commas'],
    ['{"b":1}\n{"a":"€"}\n', 'NDJSON'],
    ["export const shop = { a: '€' } as const;", 'JavaScript literal'],
    ['# prices\r\nrows:\r\n  - a: €\r\n', 'YAML'],
    ['Here it is:\n```json\n{"a": "€"}\n```\n', 'Markdown'],
  ]) {
    await open(page, text);
    await texts(page, '.document .findings').toContainEqual(expect.stringContaining(words));
    await texts(page, '.result .cm-content').toEqual(['["€"]']);
  }
});

test('a filter sees a long number as a program would, and the result keeps its digits', async () => {
  const page = await visit('/playground.html');
  await open(page, '[{"id":1},{"id":12345678901234567891,"2":1.50,"1":0}]');
  await typePath(page, '[id>1]');
  await texts(page, '.result .cm-content').toEqual([
    '[{ "id": 12345678901234567891, "2": 1.50, "1": 0 }]',
  ]);
  await typePath(page, '[id="12345678901234567891"]');
  await texts(page, '#path-status').toEqual([expect.stringMatching(/^No matches/)]);
  await texts(page, '.path-warning').toEqual([expect.stringContaining('has it as a number')]);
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
  await texts(page, '.notice p').toEqual([
    'data.json was not opened. The file is 6 MB, and the playground takes up to 5 MB.',
  ]);
  await paste(page, 'JSON document', '1'.repeat(5_500_000));
  await texts(page, '.notice p').toEqual([expect.stringContaining('That text is 5.5 MB')]);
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

    expect(JSON.parse((await downloaded(page)).bytes)).toHaveLength(80_000);

    await typePath(page, 'rows[-1].name');
    await texts(page, '.document .match').toEqual(['"n39999"']);
    await expect.poll(() => page.locator('.document .match').evaluate(isOnTop)).toBe(true);
    expect(await page.evaluate(() => scrollY)).toBe(0);
  },
);
