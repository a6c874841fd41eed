import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Comment,
  CommentTag,
  type Context,
  Converter,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import { MarkdownPageEvent, type PluginOptions } from 'typedoc-plugin-markdown';
import { allInOneNames } from '../../../../../build/assemble';
import { ENTRY_POINTS } from '../entry-points';
import { PAGES } from '../folders';
import { JOBS, jobOf, rankOf } from './jobs';
import { CompactTheme } from './theme';

/** The declarations that a user's editor reads, found through the package's `exports`. */
function declarationsOf(name: string): string {
  const file = fileURLToPath(import.meta.resolve(name)).replace(/\.js$/, '.d.ts');
  // TypeDoc would only warn, and leave the module out.
  if (!existsSync(file)) throw new Error(`${name} has no declarations. Build the packages first.`);
  return file;
}

const byRank = (a: { name: string }, b: { name: string }): number =>
  rankOf(a.name) - rankOf(b.name) || a.name.localeCompare(b.name);

/** Names each module, and groups its exports by their jobs. */
function arrange({ project }: Context): void {
  project.children?.forEach((module, index) => {
    module.name = ENTRY_POINTS[index].name;
    module.childrenIncludingDocuments?.sort(byRank);
    module.children?.sort(byRank);
    for (const member of module.children ?? []) {
      const isType = member.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
      member.comment ??= new Comment();
      member.comment.blockTags.push(
        new CommentTag('@group', [
          { kind: 'text', text: isType ? 'Types' : (jobOf(member.name) ?? 'Other names') },
        ]),
      );
    }
  });
}

/** Writes the API reference, a page for each entry point, from the built packages. */
export async function generateReference(): Promise<void> {
  const options: TypeDocOptions & PluginOptions = {
    name: 'API reference',
    entryPoints: ENTRY_POINTS.map(({ name }) => declarationsOf(name)),
    tsconfig: fileURLToPath(new URL('tsconfig.reference.json', import.meta.url)),
    plugin: ['typedoc-plugin-markdown'],
    theme: 'compact',
    out: join(PAGES, 'api'),
    readme: 'none',
    logLevel: 'Warn',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    validation: { notExported: false },
    sort: ['documents-first'],
    sortEntryPoints: false,
    groupOrder: [...Object.keys(JOBS), 'Other names', '*'],
    router: 'module',
    entryFileName: 'index',
    flattenOutputFiles: true,
    excludeScopesInPaths: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    parametersFormat: 'none',
  };
  const app = await Application.bootstrapWithPlugins(options);
  app.renderer.defineTheme('compact', CompactTheme);
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = allInOneNames(page.contents ?? '');
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrange);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc failed.');
}
