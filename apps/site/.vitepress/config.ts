import { rmSync } from 'node:fs';
import { defineConfig } from 'vitepress';
import { createProject, installPathlens } from '../../checks/src/examples/project';
import { createCompiler } from '../src/site/examples/compile';
import { markExamples, typedExamples } from '../src/site/examples/twoslash';
import { DIST, PAGES } from '../src/site/folders';
import { manualExamples } from '../src/site/manual';
import { homeSections, literalCode, repositoryLinks, slugify } from '../src/site/markdown';
import { nav, sidebar } from '../src/site/menus';
import { search } from '../src/site/search/options';

const logo = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#0e757d"/><path d="M12 9H8v14h4m8-14h4v14h-4" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round"/><circle cx="16" cy="16" r="3.5" fill="#ffd53d"/></svg>',
)}`;

// Set here, since front matter would show as a table where the repository is read.
const FRONT_MATTER: Record<string, object | undefined> = {
  'index.md': { layout: 'HomePage', sidebar: false, outline: false },
  'playground.md': { layout: 'PlaygroundPage', sidebar: false, outline: false },
};

const project = createProject();
process.once('exit', () => rmSync(project, { recursive: true }));
installPathlens(project);

/** The build goes on, so that one run tells of every faulty example. */
function failBuild(fault: string): void {
  console.error(fault);
  process.exitCode = 1;
}

export default defineConfig({
  title: 'pathlens',
  description: 'Read and update nested data by typed paths',
  srcDir: PAGES,
  outDir: DIST,
  head: [['link', { rel: 'icon', href: logo }]],
  markdown: {
    // Examples give their results in comments, which the default dark theme makes faint.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify },
    // Braces at the end of a line are text in the repository, and so must be here.
    attrs: { disable: true },
    config: (md) => md.use(literalCode).use(repositoryLinks).use(homeSections).use(markExamples),
    codeTransformers: [typedExamples(createCompiler(project, manualExamples(), failBuild))],
  },
  transformPageData({ frontmatter, relativePath }) {
    Object.assign(frontmatter, FRONT_MATTER[relativePath]);
  },
  // The menus are then in one script, and not in each of the reference's many pages.
  metaChunk: true,
  // The one chunk over the default is the search index, which loads on demand.
  vite: { build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: { logo, nav, sidebar, search },
});
