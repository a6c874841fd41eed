import type { DefaultTheme } from 'vitepress';
import { ENTRY_POINTS } from './entry-points';

const group = (text: string, pages: Record<string, string>): DefaultTheme.SidebarItem => ({
  text,
  items: Object.entries(pages).map(([page, title]) => ({ text: title, link: `/${page}` })),
});

export const nav: DefaultTheme.NavItem[] = [
  { text: 'Manual', link: '/paths', activeMatch: '^/(?!api/|playground|recipes|$)' },
  { text: 'Recipes', link: '/recipes' },
  { text: 'API', link: '/api/core', activeMatch: '^/api/' },
  { text: 'Playground', link: '/playground' },
];

export const sidebar: DefaultTheme.Sidebar = {
  '/': [
    group('Guides', {
      install: 'Install',
      paths: 'Paths',
      operations: 'Operations',
      types: 'Types',
      optics: 'Optics',
      recipes: 'Recipes',
    }),
    group('More tools', {
      tree: 'Whole documents',
      patch: 'JSON Patch',
      compile: 'Compiling an optic',
      proxy: 'Live views',
    }),
    group('Integrations', {
      redux: 'Redux',
      immutable: 'Immutable.js',
      'fp-ts': 'fp-ts',
      containers: 'Your own collections',
    }),
    group('Migration', { lodash: 'From lodash', 'migrate-optics': 'From other optics' }),
    group('Reference', {
      rules: 'Rules',
      errors: 'Errors',
      performance: 'Performance',
      architecture: 'Architecture',
    }),
  ],
  '/api/': [
    group(
      'API reference',
      Object.fromEntries(ENTRY_POINTS.map(({ name, page }) => [`api/${page}`, name])),
    ),
  ],
};
