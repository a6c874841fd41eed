import { Refusal } from '../json/refusal';
import { encode } from './encodings';

export async function download(name: string, text: string, encoding = 'utf-8'): Promise<void> {
  const bytes = await encode(text, encoding).catch(() => {
    throw new Refusal(
      `The result has a character that the file's encoding, ${encoding.toUpperCase()}, lacks. Copy the result, or save the file as UTF-8 and open it again.`,
    );
  });
  // With no type of its own, a browser would add `.txt` to a name such as `.eslintrc`.
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
