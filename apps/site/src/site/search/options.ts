import { relative, sep } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { ENTRY_POINTS } from '../entry-points';
import { PAGES } from '../folders';
import { slugify } from '../markdown';
import { processTerm, tokenize } from './terms';

interface Section {
  readonly anchor: string;
  readonly titles: string[];
  readonly text: string;
}

/** An export's page is one result, titled with its entry point. A guide is split at its headings. */
function sectionsOf(file: string, html: string): Section[] | undefined {
  const [folder, page, ...rest] = relative(PAGES, file).replace(/\.md$/, '').split(sep);
  if (folder !== 'api') return undefined;
  const [name, entry] = [rest.at(-1), ENTRY_POINTS.find((each) => each.page === page)];
  // An entry point's own page only repeats those of its exports.
  if (!name || !entry) return [];
  const text = html.replace(/<details.*?<\/details>/gs, '').replace(/<[^>]*>/g, '');
  return [{ anchor: slugify(name), titles: [entry.title, name], text }];
}

// VitePress sends this function to the browser as text, so it may use nothing from outside.
function boostDocument(id: string, term: string): number {
  const [, entry, name] = /^\/api\/([^/]+)\/(\w+)\.html/.exec(id.toLowerCase()) ?? [];
  // A word that means what one of the main functions is called, as "delete" does.
  if (entry?.startsWith('core') && term === `~${name.replace(/e$/, '')}~`) return 10;
  // Several entry points have a `get`. The main one leads, unless the query names another.
  if (term === name) return entry === 'core' ? 10 : 4;
  if (term === entry) return 2;
  if (!/\w/.test(term) && id.startsWith('/paths.html')) return 10;
  return id.startsWith('/api/') ? 0.5 : 1;
}

export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    _render: (text, env, md) => md.render(text, { ...env, forSearch: true }),
    miniSearch: {
      // VitePress splits a page itself when this gives `undefined`, though its types do not say so.
      _splitIntoSections: sectionsOf as (file: string, html: string) => Section[],
      options: { tokenize, processTerm },
      searchOptions: {
        // A meaning, between tildes, must match exactly.
        fuzzy: (term) => (term.length > 4 && !term.startsWith('~') ? 0.2 : false),
        boostDocument,
      },
    },
  },
};
