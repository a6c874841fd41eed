import { describe, expect, test } from 'vitest';
import { readText } from '../src/json/decode';
import { MAX_SIZE } from '../src/json/size';

const text = '{\n  "größe": "中 😀 \uFFFD"\n}';
const read = async (bytes) => (await readText(new Blob([bytes]))).text;
const utf16le = (source) => Buffer.from(source, 'utf16le');
const utf16be = (source) => utf16le(source).swap16();

describe.each([
  ['UTF-8', Buffer.from],
  ['UTF-16LE', utf16le],
  ['UTF-16BE', utf16be],
])('%s', (_, encode) => {
  test.each([text, '7', '"中"', '"\u4e00"'])(
    'reads %j with and without a byte-order mark',
    async (json) => {
      expect(await read(encode(json))).toBe(json);
      expect(await read(encode(`\uFEFF${json}`))).toBe(json);
    },
  );

  test.each(['\r\n', '\r'])('reads %j as a line end', async (end) => {
    expect(await read(encode(text.replaceAll('\n', end)))).toBe(text);
  });
});

test('a file that is not UTF-8 is read as Windows-1252, and says so', async () => {
  expect(await readText(new Blob([Buffer.from('["café"]', 'latin1')]))).toEqual({
    text: '["café"]',
    encoding: 'windows-1252',
  });
});

/** Windows-1252 differs from Latin-1 in these. */
const WINDOWS = { '„': '\x84', '’': '\x92', '“': '\x93', '”': '\x94', '…': '\x85', '™': '\x99' };
const windows = (source) =>
  Buffer.from(
    source.replace(/[„’“”…™]/g, (sign) => WINDOWS[sign]),
    'latin1',
  );

test.each([
  '["CAFÉ\u00A0Müller", "„Gruß“"]',
  '["CAFÉ\u00A0", "Gruß“"]',
  '["Gruß“"]',
  '["JOSÉ’S"]',
  '["CAFÉ\u00A0"]',
  '["«\u00A0café\u00A0»", "voilà\u00A0»"]',
  '["NESCAFÉ®", "NESTLÉ™", "MENÜ…", "süß”"]',
])('Windows-1252 is read where some of its bytes pass for UTF-8: %s', async (source) => {
  expect(await readText(new Blob([windows(source)]))).toEqual({
    text: source,
    encoding: 'windows-1252',
  });
});

test.each(['MILOŠ', 'Aβ', 'są', 'Bɔ', 'VOILÀ', 'ɡ', 'app頻', 'ܓܠ', 'Gruß“'])(
  'UTF-8 stays UTF-8: %s',
  async (word) => expect(await read(Buffer.from(`"${word}"`))).toBe(`"${word}"`),
);

test('a workbook is named', async () => {
  await expect(read(Buffer.from('PK\x03\x04\x14\0'))).rejects.toThrow('a workbook or a zip');
});

test('damaged UTF-8 is refused at its first bad byte', async () => {
  const bytes = Buffer.concat([Buffer.from('["\uFFFDé",\r\n'), Buffer.from(' "café"]', 'latin1')]);
  await expect(read(bytes)).rejects.toThrow(
    'Line 2, column 6 is not valid UTF-8. Save the file as UTF-8',
  );
});

test('a stray byte does not turn the UTF-8 after it into other letters', async () => {
  const bytes = Buffer.concat([Buffer.from('["ë', 'latin1'), Buffer.from(' Fürst"]')]);
  await expect(read(bytes)).rejects.toThrow('Line 1, column 3 is not valid UTF-8');
});

test('UTF-16 that is cut inside a character is refused', async () => {
  await expect(read(utf16le('\uFEFF[1]').subarray(0, 7))).rejects.toThrow(
    'Line 1, column 3 is not valid UTF-16LE',
  );
});

test.each([[[0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]], [[0, 0, 0, 0x31]]])(
  'UTF-32 is named',
  async (bytes) => {
    await expect(read(Uint8Array.from(bytes))).rejects.toThrow('UTF-32');
  },
);

test('the limit is stated, and holds to the byte', async () => {
  expect(await read(Buffer.alloc(MAX_SIZE, ' '))).toHaveLength(MAX_SIZE);
  await expect(read(Buffer.alloc(MAX_SIZE + 1, ' '))).rejects.toThrow(
    'The file is 5.1 MB, and the playground takes up to 5 MB.',
  );
});
