import { Refusal } from '../json/refusal';
import { checkSize, MAX_SIZE } from '../json/size';
import { type Scene, toScene } from './scene';

// A link's fragment is `#v1.` and then the scene: JSON, in UTF-8, zlib-compressed, in base64url.
// Links outlive releases, so another layout needs another version, and this one stays readable.
const PREFIX = '#v1.';

/** Longer links do not survive chat apps and issue trackers. */
export const MAX_LINK = 32_000;
const MAX_BYTES = 2 * MAX_SIZE;

const tooLarge = (): Refusal =>
  new Refusal(
    `This is too much for a link, which holds ${MAX_LINK.toLocaleString('en')} characters once compressed. Make it shorter.`,
  );

/** The stream's bytes. It is abandoned as soon as they pass `limit`. */
async function readUpTo(stream: ReadableStream, limit: number): Promise<ArrayBuffer> {
  const chunks: BlobPart[] = [];
  const reader = stream.getReader();
  for (let size = 0; ; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).arrayBuffer();
    size += value.length;
    if (size > limit) {
      await reader.cancel();
      throw tooLarge();
    }
    chunks.push(value);
  }
}

/** The URL fragment that opens this scene. */
export async function toFragment(scene: Partial<Scene> & Pick<Scene, 'json'>): Promise<string> {
  checkSize('The document', scene.json.length);
  const stored = new Blob([JSON.stringify(scene)]);
  if (stored.size > MAX_BYTES) throw tooLarge();
  const packed = stored.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await readUpTo(packed, ((MAX_LINK - PREFIX.length) / 4) * 3));
  const base64 = btoa(String.fromCharCode(...bytes));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Whether a fragment is a shared scene, of any version, rather than a heading. */
export const isShared = (fragment: string): boolean => /^#v\d+\./.test(fragment);

async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  const stream = packed.stream().pipeThrough(new DecompressionStream('deflate'));
  const bytes = await readUpTo(stream, MAX_BYTES);
  return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
}

export async function fromFragment(fragment: string): Promise<Scene> {
  if (!fragment.startsWith(PREFIX)) {
    throw new Refusal('This link was made by a newer playground, and this one cannot open it.');
  }
  const oversized = new Refusal('This link holds more than the playground takes.');
  if (fragment.length > MAX_LINK) throw oversized;
  const stored = await unpack(fragment.slice(PREFIX.length)).catch((error: unknown) => {
    if (error instanceof Refusal) throw oversized;
  });
  const scene = toScene(stored);
  if (!scene) throw new Refusal('This link is damaged or cut short. Ask for it again.');
  checkSize("The link's document", scene.json.length);
  return scene;
}
