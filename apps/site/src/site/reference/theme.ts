import {
  Comment,
  CommentTag,
  type DeclarationReflection,
  type ParameterReflection,
  type Reflection,
  ReflectionKind,
  type SignatureReflection,
} from 'typedoc';
import {
  type MarkdownPageEvent,
  MarkdownTheme,
  type MarkdownThemeContext,
} from 'typedoc-plugin-markdown';
import { ENTRY_POINTS } from '../entry-points';
import { LISTS, parameterWords, resultWords } from './words';

/** The overloads of a function. One declared as `Operations['get']` has those of that member. */
function overloadsOf({ signatures, type }: DeclarationReflection): SignatureReflection[] {
  if (signatures) return signatures;
  if (type?.type === 'reflection') return type.declaration.signatures ?? [];
  if (type?.type === 'intersection') {
    return type.types.flatMap((each) => overloadsOf({ type: each } as DeclarationReflection));
  }
  if (type?.type === 'reference' && type.reflection?.isDeclaration()) {
    return overloadsOf(type.reflection);
  }
  if (type?.type !== 'indexedAccess') return [];
  const { objectType, indexType } = type;
  if (objectType.type !== 'reference' || indexType.type !== 'literal') return [];
  const member = objectType.reflection?.getChildByName([String(indexType.value)]);
  return member?.isDeclaration() ? overloadsOf(member) : [];
}

/** Some overloads are there only to give a wrong call a better error. */
const isCallable = ({ parameters = [] }: SignatureReflection): boolean =>
  !parameters.some(({ name }) => name === 'this' || name === 'never');

const parameterName = ({ name, flags }: ParameterReflection): string =>
  `${flags.isRest ? '...' : ''}${name}${flags.isOptional ? '?' : ''}`;

function typed(name: string, { typeParameters, parameters, type }: SignatureReflection): string {
  const generics = typeParameters?.map((each) =>
    each.type ? `${each.name} extends ${each.type}` : each.name,
  );
  const lines = parameters?.map((each) => `  ${parameterName(each)}: ${each.type},\n`) ?? [];
  const head = `function ${name}${generics?.length ? `<${generics.join(', ')}>` : ''}`;
  return `${head}(${lines.length ? '\n' : ''}${lines.join('')}): ${type};`;
}

/** The lists of parameters that a function takes: the fullest, and the same without its data. */
function listsOf(key: string, overloads: SignatureReflection[]): string[][] {
  const given = LISTS[key]?.split(' ');
  if (given) return [given];
  const lists = overloads
    .map(({ parameters = [] }) =>
      parameters.filter(({ name }) => name !== 'none').map(parameterName),
    )
    .sort((a, b) => b.length - a.length);
  const dataLast = lists[0][0] === 'data' && lists.find((list) => list[0] !== 'data');
  return dataLast ? [lists[0], dataLast] : [lists[0]];
}

/** Each parameter and the result, in words. */
function described(page: string, name: string, lists: string[][], comments: Comment[]): string {
  const tags = comments.flatMap(({ blockTags }) => blockTags);
  const own = (tag: string, of?: string): string =>
    Comment.combineDisplayParts(tags.find((each) => each.tag === tag && each.name === of)?.content);
  const rows = lists[0].map((spelled) => {
    const parameter = spelled.replace(/\W/g, '');
    return `- \`${parameter}\`: ${own('@param', parameter) || parameterWords(name, parameter)}`;
  });
  const later = lists[1] ? ' Without `data`, it returns a function that takes the data.' : '';
  return [...rows, `- Result: ${own('@returns') || resultWords(page, name)}${later}`].join('\n');
}

const block = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;

/** Shows a function by how it is called and what its comments say, and folds its types away. */
export class CompactTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    const { partials } = context;
    const { member, memberTitle } = partials;
    partials.member = (model, options) => {
      const { name } = model;
      const isType = model.kindOf([ReflectionKind.TypeAlias, ReflectionKind.Class]);
      const all = isType || name === 'default' ? [] : overloadsOf(model);
      const overloads = all.filter(isCallable);
      if (!overloads.length && !model.kindOf(ReflectionKind.Variable))
        return member(model, options);
      const comments = [model, ...(model.comment?.summary.length ? [] : overloads)].flatMap(
        ({ comment }) => comment ?? [],
      );
      const text = (showSummary: boolean): string[] =>
        comments.map((comment) => {
          const shown = comment.clone();
          for (const tag of ['@param', '@returns'] as const) shown.removeTags(tag);
          const headingLevel = options.headingLevel + 1;
          return partials.comment(shown, { headingLevel, showSummary, showTags: !showSummary });
        });
      const [summary, examples] = [text(true), text(false)].map((parts) => [...new Set(parts)]);
      if (!overloads.length) {
        return [partials.declarationTitle(model), ...summary, ...examples].join('\n\n');
      }
      const entry = ENTRY_POINTS.find((each) => each.name === page.model.name)?.page ?? '';
      const isExport = model.parent?.kindOf(ReflectionKind.Module);
      const lists = listsOf(`${entry}.${name}`, overloads);
      // TypeDoc moves a function's `@param` onto the parameter.
      const moved = overloads.flatMap(({ parameters = [] }) =>
        parameters.flatMap(({ name: of, comment }) =>
          comment ? Object.assign(new CommentTag('@param', comment.summary), { name: of }) : [],
        ),
      );
      const types = overloads.map((overload) => typed(name, overload)).join('\n\n');
      return [
        block(lists.map((list) => `${name}(${list.join(', ')})`).join('\n')),
        ...summary,
        isExport ? described(entry, name, lists, [...comments, new Comment([], moved)]) : '',
        ...examples,
        `::: details Types\n\n${block(types)}\n\n:::`,
      ].join('\n\n');
    };
    partials.memberTitle = (model) => memberTitle(model).replace('()', '');
    partials.signatureReturns = () => '';
    partials.hierarchy = () => '';
    partials.inheritance = () => '';
    return context;
  }
}
