import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type ProjectReflection, ReferenceReflection, type Router } from 'typedoc';
import { PAGES } from '../folders';
import { entryPointOf } from './router';

export interface Group {
  readonly title: string;
  /** The name of each export, by its page. */
  readonly pages: Record<string, string>;
}

/** The groups of each entry point, by its page. */
type Contents = Record<string, Group[]>;

// VitePress loads its configuration apart from the build, so the menus get this through a file.
const FILE = join(PAGES, 'api/contents.json');

export function writeContents(project: ProjectReflection, router: Router): void {
  const contents: Contents = {};
  for (const module of project.children ?? []) {
    const groups = (module.groups ?? []).flatMap(({ title, children }) => {
      const pages = children
        .filter((child) => !(child instanceof ReferenceReflection))
        .map((child) => [`api/${router.getFullUrl(child).replace(/\.md$/, '')}`, child.name]);
      return pages.length ? { title, pages: Object.fromEntries(pages) } : [];
    });
    contents[entryPointOf(module).page] = groups;
  }
  writeFileSync(FILE, JSON.stringify(contents));
}

export const readContents = (): Contents => JSON.parse(readFileSync(FILE, 'utf8'));
