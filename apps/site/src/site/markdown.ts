import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { MarkdownRenderer } from 'vitepress';
import { DOCS } from './folders';

/** A heading's anchor as Git hosts make it, so that one link works there and here. */
export const slugify = (heading: string): string =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

/** Keeps Vue from reading `{{` in inline code as a template. */
export function literalCode(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${md.utils.escapeHtml(tokens[index].content)}</code>`;
}

/** The site holds only docs/. A link to another file of the repository becomes its text. */
export function repositoryLinks(md: MarkdownRenderer): void {
  md.core.ruler.push('repository-links', ({ tokens, env }) => {
    const folder = join(DOCS, dirname(env.relativePath ?? ''));
    for (const inline of tokens.flatMap((token) => (token.children ? [token.children] : []))) {
      inline.forEach((token, index) => {
        const href = token.attrGet('href');
        if (!href?.startsWith('../')) return;
        const file = join(folder, decodeURI(href.replace(/#.*/, '')));
        // One that leads nowhere stays a link, and fails the build.
        if (!relative(DOCS, file).startsWith('..') || !existsSync(file)) return;
        const close = inline.slice(index).find(({ type }) => type === 'link_close');
        const title = `${relative(join(DOCS, '..'), file)} in the repository`;
        Object.assign(token, { type: 'span_open', tag: 'span', attrs: [['title', title]] });
        Object.assign(close ?? {}, { type: 'span_close', tag: 'span' });
      });
    }
  });
}

const SECTIONS: Record<string, string | undefined> = { h1: 'lead', h3: 'card' };

/** Lays out the home page, which is plain Markdown: a section for each heading, and the demo. */
export function homeSections(md: MarkdownRenderer): void {
  md.core.ruler.push('home-sections', (state) => {
    if (state.env.relativePath !== 'index.md' || state.inlineMode) return;
    const html = (content: string): (typeof state.tokens)[number] =>
      Object.assign(new state.Token('html_block', '', 0), { content });
    // What goes before each heading: nothing before the title, and the demo at the end of its part.
    const endings = ['', '<PathDemo /></section>'];
    state.tokens = state.tokens.flatMap((token) => {
      if (token.type !== 'heading_open') return token;
      const ending = endings.shift() ?? '</section>';
      return [html(`${ending}<section class="${SECTIONS[token.tag] ?? ''}">`), token];
    });
    state.tokens.push(html('</section>'));
  });
}
