import { type ProjectReflection, ReferenceReflection, type Reflection } from 'typedoc';
import type { MarkdownThemeContext } from 'typedoc-plugin-markdown';
import { ENTRY_POINTS } from '../entry-points';
import { entryPointOf } from './router';

// Makes a link of each name on a page that has a page of its own.

const FENCED = /^```[\s\S]*?^```/gm;
/** Fenced code, a heading, a link, a parameter in bold, or else a name in backticks. */
const PIECE = /^```[\s\S]*?^```|^#.*|\[[^\]\n]*\]\([^)\n]*\)|\*\*`[^`\n]+`\*\*|`([^`\n]+)`/gm;

/** The export of this name that a page means: its own entry point's, or else the main one's. */
function exportNamed(
  name: string,
  model: Reflection,
  project: ProjectReflection,
): Reflection | undefined {
  const found = [entryPointOf(model), ENTRY_POINTS[0]]
    .map((entry) => project.getChildByName([entry.name, name]))
    .find(Boolean);
  const target = found instanceof ReferenceReflection ? found.getTargetReflectionDeep() : found;
  return target === model ? undefined : target;
}

function linkTo(context: MarkdownThemeContext, name: string): string | undefined {
  const { model, project } = context.page;
  const target = exportNamed(name, model, project);
  return target && `[\`${name}\`](${context.urlTo(target)})`;
}

/** `ownNames` are those of parameters, which may be spelled like an export. */
export const withLinks = (
  context: MarkdownThemeContext,
  markdown: string,
  ownNames: readonly string[],
): string =>
  markdown.replace(PIECE, (piece, name?: string) =>
    name && !ownNames.includes(name) ? (linkTo(context, name) ?? piece) : piece,
  );

/** Code cannot hold links, so the types that it names are listed below it. */
export function typesUsed(context: MarkdownThemeContext, markdown: string): string {
  const code = markdown.match(FENCED)?.join('\n') ?? '';
  const links = [...new Set(code.match(/\b[A-Z]\w+/g))].flatMap(
    (name) => linkTo(context, name) ?? [],
  );
  return links.length ? `## See also\n\n${links.join(', ')}` : '';
}
