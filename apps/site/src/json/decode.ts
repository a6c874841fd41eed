import { placeOf, Refusal } from './refusal';
import { checkSize } from './size';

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

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page cannot be told from its bytes, and a guess would change the user's text.
    const text = readablePart(bytes, encoding);
    const name = encoding.toUpperCase();
    throw new Refusal(`${placeOf(text, text.length)} is not valid ${name}. ${SAVE_AS_UTF8}`);
  }
}

/** A file's text, from UTF-8 or UTF-16, with no byte-order mark and with `\n` line ends. */
export async function readText(file: Blob): Promise<string> {
  checkSize('The file', file.size);
  return decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, '\n');
}
