import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  Application,
  Converter,
  type Reflection,
  type Renderer,
  type TypeDocOptions,
} from 'typedoc';
import {
  MarkdownPageEvent,
  MarkdownRendererEvent,
  type PluginOptions,
} from 'typedoc-plugin-markdown';
import { allInOneNames } from '../../../../../build/assemble';
import { ENTRY_POINTS } from '../entry-points';
import { PAGES } from '../folders';
import { arrange } from './arrange';
import { type Callable, callableOf } from './callables';
import { writeContents } from './contents';
import { gapsIn } from './gaps';
import { ExportRouter } from './router';
import { CompactTheme } from './theme';

/** The declarations that a user's editor reads, found through the package's `exports`. */
function declarationsOf(name: string): string {
  const file = fileURLToPath(import.meta.resolve(name)).replace(/\.js$/, '.d.ts');
  // TypeDoc would only warn, and leave the module out.
  if (!existsSync(file)) throw new Error(`${name} has no declarations. Build the packages first.`);
  return file;
}

/** The groups that most readers look for. The other categories follow in alphabetical order. */
const FIRST_GROUPS = ['Read', 'Write', 'Run several writes', 'Update a store', 'Compose optics'];

/**
 * Writes the API reference, a page for each entry point and each export, from the built packages.
 * Returns what their doc comments lack.
 */
export async function generateReference(): Promise<string[]> {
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
    sort: ['alphabetical'],
    sortEntryPoints: false,
    groupOrder: [...FIRST_GROUPS, '*', 'Other names', 'Types'],
    router: 'exports',
    entryFileName: 'index',
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    expandObjects: true,
    parametersFormat: 'none',
  };
  const app = await Application.bootstrapWithPlugins(options);
  const callables = new Map<Reflection, Callable>();
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    const callable = callableOf(context, reflection);
    if (callable) callables.set(reflection, callable);
  });
  app.renderer.defineRouter('exports', ExportRouter);
  app.renderer.on(MarkdownRendererEvent.END, ({ project }) => {
    if (app.renderer.router) writeContents(project, app.renderer.router);
  });
  app.renderer.defineTheme(
    'compact',
    class extends CompactTheme {
      constructor(renderer: Renderer) {
        super(renderer, callables);
      }
    },
  );
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = allInOneNames(page.contents ?? '');
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, arrange);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc failed.');
  return gapsIn(project, callables);
}
