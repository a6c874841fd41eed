import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];

/** The browser that the browser tests drive. */
export function findBrowser(): string {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM || candidates.find((file) => existsSync(file));
  if (!found) throw new Error('No chromium on PATH. Install it, or set CHROMIUM to its path.');
  return found;
}
