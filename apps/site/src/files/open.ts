import { placeOf, Refusal } from '../json/refusal';
import { checkSize } from '../json/size';
import { encode } from './encodings';

export interface Opened {
  /** The whole text, with its byte-order mark and its own line ends. */
  readonly text: string;
  readonly encoding: string;
  /** Whether the same text is saved as other bytes, since some characters have two codes. */
  readonly savesOtherBytes: boolean;
}

/** The file is not in the encoding that it was read in. Another one may fit. */
export class WrongEncoding extends Refusal {}

/** `FileReader` follows a byte-order mark and drops it, but the file must get it back. */
const MARKS: Record<string, string> = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

function markedEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 3), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  return Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1];
}

const readAsText = (file: Blob, encoding: string): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = (): void => reject(reader.error);
    reader.readAsText(file, encoding);
  });

const areSame = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, at) => byte === b[at]);

/** Reads a file in an encoding, unless a byte-order mark names another. Nothing is guessed. */
export async function openFile(file: Blob, chosen = 'utf-8'): Promise<Opened> {
  checkSize('The file', file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = markedEncoding(bytes);
  const encoding = marked ?? chosen;
  const text = (marked ? '\uFEFF' : '') + (await readAsText(file, encoding));
  if (text.includes('\0')) {
    throw new WrongEncoding(
      'It holds zero bytes, so it is UTF-16 with no byte-order mark, or UTF-32, or not text.',
    );
  }
  const saved = await encode(text, encoding).catch(() => undefined);
  const isExact = !!saved && areSame(saved, bytes);
  // Bad bytes are read as U+FFFD. A file may also hold that character, and then it encodes back.
  if (isExact || !text.includes('\uFFFD')) {
    return { text, encoding, savesOtherBytes: !!saved && !isExact };
  }
  const place = placeOf(text, text.indexOf('\uFFFD'));
  throw new WrongEncoding(`${place} is not valid ${encoding.toUpperCase()}.`);
}
