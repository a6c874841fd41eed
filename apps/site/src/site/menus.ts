import type { DefaultTheme } from 'vitepress';
import { ENTRY_POINTS } from './entry-points';
import { readContents } from './reference/contents';

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
});

export const nav: DefaultTheme.NavItem[] = [
  { text: 'Manual', link: '/getting-started', activeMatch: '^/(?!api/|playground|recipes|$)' },
  { text: 'Recipes', link: '/recipes' },
  { text: 'API', link: '/api/core', activeMatch: '^/api/' },
  { text: 'Playground', link: '/playground' },
];

/** Each entry point's pages show the list of entry points, and then its own exports. */
function referenceSidebars(): DefaultTheme.SidebarMulti {
  const titles = Object.fromEntries(ENTRY_POINTS.map(({ title, page }) => [`api/${page}`, title]));
  const imports = { ...group('API reference', titles), collapsed: true };
  const sidebars: DefaultTheme.SidebarMulti = {};
  for (const [page, groups] of Object.entries(readContents())) {
    const sidebar = [imports, ...groups.map(({ title, pages }) => group(title, pages))];
    sidebars[`/api/${page}/`] = sidebar;
    sidebars[`/api/${page}.md`] = sidebar;
  }
  // VitePress takes the first address that fits, so the shortest comes last.
  return { ...sidebars, '/api/': [group('API reference', titles)] };
}

export const sidebar: DefaultTheme.Sidebar = {
  '/': [
    group('Start', {
      'getting-started': 'Getting started',
      why: 'Why pathlens',
    }),
    group('Guides', {
      paths: 'Paths',
      operations: 'Operations',
      types: 'Types',
      recipes: 'Recipes',
      optics: 'Optics',
      tree: 'Whole documents',
      patch: 'JSON Patch',
      proxy: 'Live views',
      jsonpath: 'JSONPath',
      'migrate-optics': 'From other optics',
    }),
    group('Adapters', {
      react: 'React',
      redux: 'Redux',
      lodash: 'lodash',
      immutable: 'Immutable.js',
      'fp-ts': 'fp-ts',
      effect: 'Effect',
      containers: 'Your own collections',
    }),
    group('Reference', {
      rules: 'Rules',
      errors: 'Errors',
      'redux-reference': 'Redux reference',
      performance: 'Performance',
      architecture: 'Architecture',
    }),
  ],
  ...referenceSidebars(),
};
