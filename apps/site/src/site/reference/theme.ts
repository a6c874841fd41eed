import { type Reflection, ReflectionKind, type Renderer } from 'typedoc';
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  type MarkdownThemeContext,
} from 'typedoc-plugin-markdown';
import type { Callable } from './callables';
import { commentsOf, exportPage, indexPage, overviewPage } from './pages';
import { entryPointOf } from './router';
import { callForms, inWords } from './usage';

const block = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;

/** Shows a function by how it is called and what its comments say, and folds its types away. */
export class CompactTheme extends MarkdownTheme {
  constructor(
    renderer: Renderer,
    private readonly callables: ReadonlyMap<Reflection, Callable>,
  ) {
    super(renderer);
  }

  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    const { partials, templates } = context;
    const { member, memberTitle } = partials;
    partials.member = (model, options) => {
      const { name } = model;
      const callable = this.callables.get(model);
      if (!callable && !model.kindOf(ReflectionKind.Variable)) return member(model, options);
      const text = (showSummary: boolean): string[] =>
        commentsOf(model).map((comment) => {
          const shown = comment.clone();
          for (const tag of ['@param', '@returns'] as const) shown.removeTags(tag);
          const headingLevel = options.headingLevel + 1;
          return partials.comment(shown, { headingLevel, showSummary, showTags: !showSummary });
        });
      const [summary, examples] = [text(true), text(false)].map((parts) => [...new Set(parts)]);
      const isExport = model.parent?.kindOf(ReflectionKind.Module);
      if (!callable) {
        return [partials.declarationTitle(model), ...summary, ...examples].join('\n\n');
      }
      const entry = entryPointOf(model).page;
      const types = callable.overloads
        .map(({ declaration }) => `function ${name}${declaration}`)
        .join('\n\n');
      return [
        block(callForms(entry, name, callable)),
        ...summary,
        isExport ? inWords(entry, name, callable) : '',
        ...examples,
        `::: details Types\n\n${block(types)}\n\n:::`,
      ].join('\n\n');
    };
    templates.index = indexPage;
    if (!page.model.isProject()) {
      templates.reflection = ({ model }) =>
        model.kindOf(ReflectionKind.Module)
          ? overviewPage(context, model)
          : exportPage(context, model, this.callables.get(model));
    }
    partials.memberTitle = (model) => memberTitle(model).replace('()', '');
    partials.signatureReturns = () => '';
    partials.hierarchy = () => '';
    partials.inheritance = () => '';
    return context;
  }
}
