import { placeOf, Refusal } from './refusal';
import { checkSize } from './size';

export const LEGACY = 'windows-1252';
const SAVE_AS_UTF8 = 'Save the file as UTF-8 and open it again.';

/** JSON starts with an ASCII character, so zero bytes tell the encoding where no mark does. */
function encodingOf([a, b, c, d]: Uint8Array): string {
  if (a === 0x50 && b === 0x4b && c === 3) {
    throw new Refusal('The file is a workbook or a zip archive. Export its data as JSON or YAML.');
  }
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) {
    throw new Refusal(`The file is UTF-32, or is not text. ${SAVE_AS_UTF8}`);
  }
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

/** The text before the first bad byte. A file may hold U+FFFD itself, so that cannot mark it. */
function readablePart(bytes: Uint8Array, encoding: string): string {
  let text = '';
  for (let good = 0, bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    try {
      const decoder = new TextDecoder(encoding, { fatal: true });
      text = decoder.decode(bytes.subarray(0, middle), { stream: true });
      good = middle;
    } catch {
      bad = middle;
    }
  }
  return text;
}

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** As a stream, since Node's shortcut for a whole text reads it as Latin-1. */
const legacyText = (bytes: Uint8Array): string =>
  new TextDecoder(LEGACY).decode(bytes, { stream: true });

/**
 * The end of a word with punctuation after it, whose bytes can pass for one character of UTF-8.
 * Â, Ã and â are left out, because the most common characters of real UTF-8 start with their bytes.
 */
const WORD_END = /^(?:[A-Z\uFFFD][Ä-Þ]|[A-Za-z\uFFFD][ßàáã-ô])[\u00A0‘’“”‹›«»…–—®™°²³´]+$/;
/** Phonetic signs and the scripts from Syriac on, which É and Ü to à make in that way. */
const RARE_AFTER_LATIN = /[\u0252\u025C-\u02AF\u0700-\u083F]/;

/** Whether a file is Windows-1252, given what reading it as UTF-8 makes of it. */
function isLegacy(asUtf8: string, isValidUtf8: boolean): boolean {
  for (const { 0: character, index } of asUtf8.matchAll(/[^\p{ASCII}\uFFFD]/gu)) {
    const asLegacy = legacyText(new TextEncoder().encode(character));
    // The file has shown itself to be UTF-8. If it is damaged, a guess would change its text.
    if (!WORD_END.test(asUtf8.charAt(index - 1) + asLegacy)) return false;
  }
  return !isValidUtf8 || RARE_AFTER_LATIN.test(asUtf8);
}

function strictText(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  const text = strictText(bytes, encoding);
  if (encoding === 'utf-8' && !bytes.includes(0)) {
    const asUtf8 = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    // Bytes cannot tell one legacy code page from another, so the page says which was taken.
    if (isLegacy(asUtf8, text !== undefined)) return { text: legacyText(bytes), encoding: LEGACY };
  }
  if (text !== undefined) return { text, encoding };
  const readable = readablePart(bytes, encoding);
  const name = encoding.toUpperCase();
  throw new Refusal(`${placeOf(readable, readable.length)} is not valid ${name}. ${SAVE_AS_UTF8}`);
}

/** A file's text, from UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` line ends. */
export async function readText(file: Blob): Promise<Decoded> {
  checkSize('The file', file.size);
  const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()));
  return { text: text.replace(/\r\n?/g, '\n'), encoding };
}
