import { type Comment, type DeclarationReflection, ReferenceReflection } from 'typedoc';
import type { MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { ENTRY_POINTS } from '../entry-points';
import type { Callable } from './callables';
import { typesUsed, withLinks } from './names';
import { entryPointOf } from './router';

/** Its own comment, and those of its overloads if that has no summary. */
export function commentsOf(model: DeclarationReflection): Comment[] {
  const { comment, signatures, type } = model;
  const overloads = signatures ?? (type?.type === 'reflection' && type.declaration.signatures);
  const holders = [model, ...((!comment?.summary.length && overloads) || [])];
  return holders.flatMap((each) => each.comment ?? []);
}

function firstSentence(context: MarkdownThemeContext, model: DeclarationReflection): string {
  const summary = commentsOf(model).find((comment) => comment.summary.length)?.summary ?? [];
  const text = context.helpers.getCommentParts(summary).replace(/\s+/g, ' ');
  return text.split(/(?<=\.) (?=[A-Z`])/)[0];
}

function row(context: MarkdownThemeContext, model: DeclarationReflection): string {
  const target = model instanceof ReferenceReflection ? model.getTargetReflectionDeep() : model;
  const about =
    target.name === model.name
      ? firstSentence(context, target as DeclarationReflection)
      : `Another name for \`${target.name}\`.`;
  return `| [\`${model.name}\`](${context.urlTo(target)}) | ${about.replace(/\\?\|/g, '\\|')} |`;
}

const table = (rows: readonly string[]): string =>
  ['| Name | About |', '|---|---|', ...rows].join('\n');

const TABLES_PAGE = '---\npageClass: exports\n---';

/** The reference's first page, with a line about each entry point. */
export function indexPage(): string {
  const rows = ENTRY_POINTS.map(
    ({ title, page, about }) => `| [\`${title}\`](${page}.md) | ${about} |`,
  );
  return [TABLES_PAGE, '# API reference', table(rows)].join('\n\n');
}

/** An entry point's page: a table for each group, with a line about each export. */
export function overviewPage(context: MarkdownThemeContext, module: DeclarationReflection): string {
  const tables = (module.groups ?? []).flatMap(({ title, children }) => [
    `## ${title}`,
    table(children.map((child) => row(context, child as DeclarationReflection))),
  ]);
  const { about } = entryPointOf(module);
  return [TABLES_PAGE, `# ${module.name}`, about, ...tables].join('\n\n');
}

/** A type's members are described one by one, so its long declaration is folded away below them. */
const withDeclarationFolded = (body: string): string =>
  body.replace(/^(```ts\n[\s\S]*?\n```)([\s\S]*)/, '$2\n\n::: details Declaration\n\n$1\n\n:::');

export function exportPage(
  context: MarkdownThemeContext,
  model: DeclarationReflection,
  callable?: Callable,
): string {
  const { title } = entryPointOf(model);
  const otherNames = (model.parent as DeclarationReflection).children
    ?.filter((each) => each instanceof ReferenceReflection)
    .filter((each) => each.getTargetReflectionDeep() === model)
    .map(({ name }) => `\`${name}\``);
  const alsoCalled = otherNames?.length ? `, also as ${otherNames.join(', ')}` : '';
  const described = context.partials.member(model, { headingLevel: 1 });
  const body = model.children?.length ? withDeclarationFolded(described) : described;
  const ownNames = Object.keys({ ...callable?.parameters, ...callable?.options });
  const fields = model.children?.map(({ name }) => name) ?? [];
  return [
    `---\ntitle: ${model.name} from ${title}\npageClass: export\noutline: false\n---`,
    `# \`${model.name}\``,
    `From [\`${title}\`](${context.urlTo(model.parent ?? model)})${alsoCalled}`,
    withLinks(context, body, [...ownNames, ...fields]),
    typesUsed(context, body),
  ].join('\n\n');
}
