import { type Context, type Reflection, TypeScript as ts } from 'typedoc';
import { commentText } from '../../compiler/describe';

// TypeDoc cannot see through a type that is not exported, such as that of `const batch: Batch`.
// The compiler can, so it is asked how each thing is called.

/** What doc comments say, by the name of what they describe. */
export type Comments = Record<string, string>;

export interface Overload {
  /** Each as a call form spells it: `data`, `options?` or `...paths`. */
  readonly parameters: readonly string[];
  /** The overload as TypeScript, from its type parameters on. */
  readonly declaration: string;
}

export interface Callable {
  readonly overloads: readonly Overload[];
  /** Its `@param` tags. */
  readonly parameters: Comments;
  /** Its `@returns` tag. */
  readonly result?: string;
  /** The fields of its `options` parameter. */
  readonly options: Comments;
  /** What hangs on the function itself, such as `selectAt.withTypes`. */
  readonly members: Comments;
}

const FORMAT: ts.TypeFormatFlags =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const oneLine = (parts?: ts.SymbolDisplayPart[]): string =>
  commentText(parts).replace(/\s+/g, ' ').trim();

function spelled({ name, valueDeclaration }: ts.Symbol): string {
  const { dotDotDotToken, questionToken } = (valueDeclaration ?? {}) as ts.ParameterDeclaration;
  return `${dotDotDotToken ? '...' : ''}${name}${questionToken ? '?' : ''}`;
}

function overloadOf(checker: ts.TypeChecker, signature: ts.Signature): Overload {
  const text = (type: ts.Type): string => checker.typeToString(type, undefined, FORMAT);
  const generics = signature.typeParameters?.map((each) => {
    const bound = each.getConstraint();
    return bound ? `${text(each)} extends ${text(bound)}` : text(each);
  });
  const lines = signature.parameters.map((each) => {
    const type = text(checker.getTypeOfSymbol(each));
    const shown = spelled(each).endsWith('?') ? type.replace(/ \| undefined$/, '') : type;
    return `  ${spelled(each)}: ${shown},\n`;
  });
  const head = generics?.length ? `<${generics.join(', ')}>` : '';
  const result = text(signature.getReturnType());
  return {
    parameters: signature.parameters.map(spelled),
    declaration: `${head}(${lines.length ? '\n' : ''}${lines.join('')}): ${result};`,
  };
}

/** Some overloads are there only to give a wrong call a better error. */
const isCallable = ({ thisParameter, parameters }: ts.Signature): boolean =>
  !thisParameter && !parameters.some(({ name }) => name === 'never');

/** The object of settings. `...options` is not one: its type is a list of arguments. */
const isOptions = (parameter: ts.Symbol): boolean => /^options\??$/.test(spelled(parameter));

/** How something is called, or `undefined` if it cannot be. */
export function callableOf(context: Context, reflection: Reflection): Callable | undefined {
  const symbol = context.getSymbolFromReflection(reflection);
  if (!symbol) return undefined;
  const { checker } = context;
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const signatures = type.getCallSignatures().filter(isCallable);
  if (!signatures.length) return undefined;

  const fieldsOf = (holder: ts.Type): [string, string][] =>
    checker
      .getNonNullableType(holder)
      .getProperties()
      .map((field) => [field.name, oneLine(field.getDocumentationComment(checker))]);
  const options = signatures
    .flatMap(({ parameters }) => parameters.filter(isOptions))
    .flatMap((parameter) => fieldsOf(checker.getTypeOfSymbol(parameter)));
  const tags = symbol.getJsDocTags(checker);
  const parameters = tags
    .filter(({ name }) => name === 'param')
    .map(({ text = [] }) => [text[0].text, oneLine(text.slice(1))]);
  return {
    overloads: signatures.map((each) => overloadOf(checker, each)),
    parameters: Object.fromEntries(parameters),
    result: oneLine(tags.find(({ name }) => name === 'returns')?.text),
    options: Object.fromEntries(options),
    members: Object.fromEntries(fieldsOf(type)),
  };
}
