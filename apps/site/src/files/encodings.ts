/** What a file that is not Unicode can be read as, by the names that browsers have for them. */
export const ENCODINGS: Record<string, string> = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-1257': 'Baltic',
  'windows-1258': 'Vietnamese',
  'windows-874': 'Thai',
  macintosh: 'Western European, old Mac',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
  'utf-16le': 'Unicode, little-endian',
  'utf-16be': 'Unicode, big-endian',
};

const MULTI_BYTE = ['shift_jis', 'euc-jp', 'gb18030', 'big5', 'euc-kr'];

/** Browsers write only UTF-8 themselves. The library for the others loads when a file needs it. */
export async function encode(text: string, encoding: string): Promise<Uint8Array<ArrayBuffer>> {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (encoding.startsWith('utf-16')) {
    const { utf16fromString } = await import('@exodus/bytes/utf16.js');
    if (encoding === 'utf-16le') return utf16fromString(text, 'uint8-le');
    return utf16fromString(text, 'uint8-be');
  }
  const createEncoder = MULTI_BYTE.includes(encoding)
    ? (await import('@exodus/bytes/multi-byte.js')).createMultibyteEncoder
    : (await import('@exodus/bytes/single-byte.js')).createSinglebyteEncoder;
  return createEncoder(encoding)(text);
}
