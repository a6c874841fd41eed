import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'http://site';

const attribute = (html: string, name: string): string[] =>
  Array.from(
    html.matchAll(new RegExp(`<[a-z][^<>]*? ${name}="([^"]*)"`, 'g')),
    (found) => found[1],
  );

/**
 * The links in a built site that lead to no page or no heading. VitePress itself checks neither
 * headings nor its own menus.
 */
export function deadLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.html'))
      .map((file) => {
        const html = readFileSync(join(folder, file), 'utf8');
        const page = { ids: new Set(attribute(html, 'id')), links: attribute(html, 'href') };
        return [`/${file.replaceAll(sep, '/')}`, page];
      }),
  );
  return [...pages].flatMap(([path, { links }]) =>
    [...new Set(links)].flatMap((link) => {
      const { origin, pathname, hash } = new URL(link, ORIGIN + path);
      if (origin !== ORIGIN) return [];
      const file = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
      const found = hash
        ? pages.get(file)?.ids.has(decodeURIComponent(hash.slice(1)))
        : existsSync(join(folder, file));
      return found ? [] : `${path} links to ${link}`;
    }),
  );
}
