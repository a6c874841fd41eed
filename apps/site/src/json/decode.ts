import { placeOf, Refusal } from './refusal';
import { checkSize } from './size';

export const LEGACY = 'windows-1252';
const SAVE_AS_UTF8 = 'Save the file as UTF-8 and open it again.';

/** JSON starts with an ASCII character, so zero bytes tell the encoding where no mark does. */
function encodingOf([a, b, c, d]: Uint8Array): string {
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

function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    const text = readablePart(bytes, encoding);
    // Bytes cannot tell one legacy code page from another, so the page says which was taken. A file
    // that has shown itself to be Unicode is damaged, and a guess would change its text.
    const lenient = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const isUnicode = encoding !== 'utf-8' || /\P{ASCII}/u.test(lenient.replaceAll('\uFFFD', ''));
    if (!isUnicode && !bytes.includes(0)) {
      return { text: new TextDecoder(LEGACY).decode(bytes), encoding: LEGACY };
    }
    const name = encoding.toUpperCase();
    throw new Refusal(`${placeOf(text, text.length)} is not valid ${name}. ${SAVE_AS_UTF8}`);
  }
}

/** A file's text, from UTF-8, UTF-16 or Windows-1252, with no byte-order mark and with `\n` line ends. */
export async function readText(file: Blob): Promise<Decoded> {
  checkSize('The file', file.size);
  const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()));
  return { text: text.replace(/\r\n?/g, '\n'), encoding };
}
