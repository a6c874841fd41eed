import {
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

/** The overloads of a function. One declared as `Operations['get']` has those of that member. */
function overloadsOf({ signatures, type }: DeclarationReflection): SignatureReflection[] {
  if (signatures) return signatures;
  if (type?.type === 'reflection') return type.declaration.signatures ?? [];
  if (type?.type !== 'indexedAccess') return [];
  const { objectType, indexType } = type;
  if (objectType.type !== 'reference' || indexType.type !== 'literal') return [];
  const member = objectType.reflection?.getChildByName([String(indexType.value)]);
  return member?.isDeclaration() ? overloadsOf(member) : [];
}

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

/** The ways to call a function, fullest first. */
function calls(name: string, overloads: SignatureReflection[]): string[] {
  const lists = overloads.map(({ parameters }) => parameters?.map(parameterName) ?? []);
  lists.sort((a, b) => b.length - a.length);
  return [...new Set(lists.map((list) => `${name}(${list.join(', ')})`))];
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
      const overloads = model.kindOf(ReflectionKind.TypeAlias) ? [] : overloadsOf(model);
      if (!overloads.length && !model.kindOf(ReflectionKind.Variable))
        return member(model, options);
      const comments = [model, ...overloads].flatMap(({ comment }) =>
        comment ? partials.comment(comment, { headingLevel: options.headingLevel + 1 }) : [],
      );
      if (!overloads.length) return [partials.declarationTitle(model), ...comments].join('\n\n');
      const types = overloads.map((overload) => typed(name, overload)).join('\n\n');
      return [
        block(calls(name, overloads).join('\n')),
        ...new Set(comments),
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
