import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent, h } from 'vue';
import HomePage from '../../src/components/HomePage.vue';
import PlaygroundPage from '../../src/components/PlaygroundPage.vue';
import TypeTip from '../../src/components/TypeTip.vue';
import { keepPlaceAroundSearch } from './search-focus';
import './theme.css';
import './examples.css';
import './reference.css';

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'layout-bottom': () => h(TypeTip) }),
  enhanceApp({ app, router }) {
    if (!import.meta.env.SSR) keepPlaceAroundSearch(router);
    app.component('HomePage', HomePage);
    app.component('PlaygroundPage', PlaygroundPage);
    app.component(
      'PathDemo',
      defineAsyncComponent(() => import('../../src/components/PathDemo.vue')),
    );
  },
} satisfies Theme;
