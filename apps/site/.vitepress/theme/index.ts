import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import HomePage from '../../src/components/HomePage.vue';
import PlaygroundPage from '../../src/components/PlaygroundPage.vue';
import './theme.css';

export default {
  extends: DefaultTheme,
  enhanceApp({ app }) {
    app.component('HomePage', HomePage);
    app.component('PlaygroundPage', PlaygroundPage);
    app.component(
      'PathDemo',
      defineAsyncComponent(() => import('../../src/components/PathDemo.vue')),
    );
  },
} satisfies Theme;
