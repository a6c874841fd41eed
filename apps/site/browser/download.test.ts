import { expect, test } from 'vitest';
import { downloaded, openFile, paste, texts, typePath, visit } from './site';

/** The playground, ready to write `"né"` at a path. The query is made before any file is opened. */
async function setting(path) {
  const page = await visit('/playground.html');
  await page.getByLabel('Operation').selectOption('set');
  await page.getByLabel('Value to set').fill('"né"');
  await typePath(page, path);
  return page;
}

async function expectBack(page, name, bytes) {
  await texts(page, '.document .aside').toEqual([name]);
  const file = await downloaded(page);
  expect([file.name, file.bytes.toString('latin1')]).toEqual([name, bytes.toString('latin1')]);
}

/** In each text, `@` stands where the write lands. */
const FILES = {
  'package.json':
    '{\n\t"name": @,\n\t"files": ["dist"],\n\t"2": 1.50, "1": 12345678901234567890,\n\t"s": "\\u00e9"\n}\n',
  'tsconfig.json': '\uFEFF{\r\n  // Why.\r\n  "name": @, /* kept */\r\n  "list": [1,],\r\n}',
  'events.ndjson': '{"id":1e3}\r\n\n{"name":@,  "id":2}\n{"id":3}',
  'compose.yaml':
    "# Top\nmode: 0o644\nbase: &b {a: 'x'}\nlist:\n- name:   @  # kept\n  <<: *b\ntext: >\n    folded\n",
};

test('JSON, JSONC, NDJSON and YAML come back with the one change, byte for byte', async () => {
  const page = await setting('**.name');
  for (const [name, text] of Object.entries(FILES)) {
    await openFile(page, text.replace('@', '"old"'), name);
    await expectBack(page, name, Buffer.from(text.replace('@', '"né"')));
  }
});

test('a file comes back in its own encoding, marked or picked', async () => {
  const page = await setting('name');
  const saved = (name, encoding) => Buffer.from(`{"name": "${name}", "a": "ü"}\r\n`, encoding);
  const marked = (name) => Buffer.concat([Buffer.of(0xff, 0xfe), saved(name, 'utf16le')]);
  await openFile(page, marked('old'), 'wide.json');
  await expectBack(page, 'wide.json', marked('né'));

  await openFile(page, saved('old', 'latin1'), 'western.json');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expectBack(page, 'western.json', saved('né', 'latin1'));

  const japanese = (name) => Buffer.from(`{"name": "${name}", "a": "\x93\xfa"}`, 'latin1');
  await openFile(page, japanese('old'), 'japanese.json');
  await texts(page, '[role=alert]').toHaveLength(1);
  await texts(page, '.notice option:checked').toEqual(['Pick its encoding']);
  await page.getByLabel('Encoding').selectOption('shift_jis');
  await texts(page, '.result .cm-content').toEqual(['{"name": "né", "a": "日"}']);
  await page.getByRole('button', { name: 'Download result' }).click();
  await texts(page, '[role=alert]').toEqual([expect.stringContaining('SHIFT_JIS, lacks')]);
  await page.getByLabel('Value to set').fill('"ne"');
  await expectBack(page, 'japanese.json', japanese('ne'));
});

test('a file keeps its name and line ends through an edit and a reload, but not a paste', async () => {
  const page = await setting('name');
  await openFile(page, 'name: old\r\n', 'a.yml');
  await texts(page, '.document .aside').toEqual(['a.yml']);
  await page.getByRole('textbox', { name: 'JSON document' }).press('ControlOrMeta+End');
  await page.keyboard.insertText('b: 1');
  await page.reload();
  await expectBack(page, 'a.yml', Buffer.from('name: né\r\nb: 1'));

  await paste(page, 'JSON document', '{"name": 1}');
  await texts(page, '.result .cm-content').toEqual(['{"name": "né"}']);
  expect((await downloaded(page)).name).toBe('document.json');
});

test('a result that the file cannot hold says why, and is not offered', async () => {
  const page = await setting('a.name');
  await openFile(page, 'a: &a\n  name: old\nb: *a\n');
  await texts(page, '.result .failed').toEqual([expect.stringContaining('A YAML alias repeats')]);
  expect(await page.getByRole('button', { name: 'Download result' }).isDisabled()).toBe(true);
});

test('undo brings a replaced file back with its name, its mark and its line ends', async () => {
  const page = await setting('name');
  await openFile(page, '\uFEFFname: old\r\n', 'first.yml');
  await texts(page, '.document .aside').toEqual(['first.yml']);
  const replacements = [
    () => openFile(page, '{"name": 1}'),
    () => paste(page, 'JSON document', '{"name": 1}'),
  ];
  for (const replace of replacements) {
    await replace();
    await texts(page, '.result .cm-content').toEqual(['{"name": "né"}']);
    await page.getByRole('textbox', { name: 'JSON document' }).press('ControlOrMeta+z');
    await expectBack(page, 'first.yml', Buffer.from('\uFEFFname: né\r\n'));
  }
});

test('a file with the rarer code of a character is told that it gets the standard one', async () => {
  const page = await visit('/playground.html');
  await openFile(page, Buffer.from('["\x87\x90"]', 'latin1'));
  await page.getByLabel('Encoding').selectOption('shift_jis');
  await texts(page, '.notice p').toEqual([expect.stringContaining('two codes')]);
});
