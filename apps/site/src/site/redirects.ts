import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Where the text of each former page is now. An address that was released must keep opening. */
export const MOVED: Record<string, string> = {
  compile: 'performance',
  install: 'getting-started',
  'lodash-reference': 'lodash',
  'patch-reference': 'patch',
  'performance-tables': 'performance',
  'redux-actions': 'redux-reference',
  syntax: 'paths',
  'tree-reference': 'tree',
  'types-reference': 'types',
  updates: 'operations',
};

// The script keeps the anchor, which a refresh would drop.
const redirectTo = (address: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<link rel="canonical" href="${address}">
<link rel="icon" href="data:,">
<script>location.replace('${address}' + location.hash)</script>
<noscript><meta http-equiv="refresh" content="0; url=${address}"></noscript>
<p>This page is now part of <a href="${address}">${address}</a>.</p>
</html>
`;

/** Adds a page to a built site for each former address, unless a real page has that address. */
export function writeRedirects(folder: string): void {
  for (const [from, to] of Object.entries(MOVED)) {
    const file = join(folder, `${from}.html`);
    if (!existsSync(file)) writeFileSync(file, redirectTo(`${to}.html`));
  }
}
