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
  // Several entry points have a `get`. Each is called by its own name too, as in "lodash get".
  const calledBy = [entry.title.replace('pathlens/', ''), ...(page === 'core' ? [''] : [])];
  const isType = rest[0] === 'types';
  const phrases = isType ? [] : calledBy.map((prefix) => tokenize(`${prefix} ${name}`).at(-1));
  return [{ anchor: slugify(name), titles: [entry.title, name], text: `${phrases} ${text}` }];
}

// VitePress sends this function to the browser as text, so it may use nothing from outside.
function boostDocument(id: string, term: string): number {
  if (term.startsWith('«')) return 20;
  // A word that means what one of the main functions is called, as "delete" does.
  const name = /^\/api\/core[^/]*\/(\w+?)e?\.html/.exec(id)?.[1];
  if (term === `~${name}~`) return 3;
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
        // A meaning, between tildes, and a phrase must match exactly.
        fuzzy: (term) => (term.length > 4 && /^\w/.test(term) ? 0.2 : false),
        boostDocument,
      },
    },
  },
};
