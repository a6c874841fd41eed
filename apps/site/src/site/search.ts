import type { DefaultTheme } from 'vitepress';

// VitePress sends these functions to the browser as text, so they may use nothing from outside.

export const search: DefaultTheme.Config['search'] = {
  provider: 'local',
  options: {
    _render: (text, env, md) => md.render(text, { ...env, forSearch: true }),
    miniSearch: {
      options: {
        // Path syntax is searched for too, and would otherwise be dropped as punctuation.
        tokenize: (text) => text.match(/\[[*+?]\]|\*\*|&&|\|\||\?\.|[\p{L}\p{N}_]+/gu) ?? [],
      },
      searchOptions: {
        fuzzy: (term) => (term.length > 4 ? 0.2 : false),
        // Several entry points have a `set` or a `get`. The main one comes first.
        boostDocument: (id, term) => {
          if (id.toLowerCase() === `/api/core.html#${term}`) return 10;
          if (!/\w/.test(term) && id.startsWith('/paths.html')) return 10;
          return id.startsWith('/api/') || id.startsWith('/performance-tables') ? 0.5 : 1;
        },
      },
    },
  },
};
