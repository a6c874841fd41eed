// Splits JavaScript source into tokens, so that a comment or a string is never taken for code.
// The source is always that of a class which the engine has accepted, so it has no syntax errors.

/** The token for a string, a regular expression, or a piece of a template's text. */
export const TEXT = '""';

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
/** A name, a private name, a keyword or a number. */
const WORD = /#?[\p{ID_Continue}$]+/uy;
const STRING = /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'/y;
/** From a backtick, or the brace that ends a `${`, up to the next backtick or `${`. */
const TEMPLATE_TEXT = /[`}](?:\\[\s\S]|[^\\])*?(?:`|\$\{)/y;
/** A slash inside square brackets does not end it. */
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\/\w*/y;
const PUNCTUATION = /\+\+|--|[\s\S]/y;

const KEYWORDS_BEFORE_VALUE: readonly string[] = [
  'await',
  'case',
  'delete',
  'do',
  'else',
  'in',
  'instanceof',
  'of',
  'return',
  'throw',
  'typeof',
  'void',
  'yield',
];

export const isWord = (token: string): boolean => /^#?[\p{ID_Continue}$]/u.test(token);

/** The tokens of `source`, without its comments. Each sign but `++` and `--` is a token of its own. */
export function tokensOf(source: string): string[] {
  const tokens: string[] = [];
  /** For each open brace, whether it is a template's `${`. */
  const braces: boolean[] = [];
  /** For each open parenthesis, whether it follows `if`, `for` or `while`. */
  const parentheses: boolean[] = [];
  /** After a value, a slash divides. Anywhere else it starts a regular expression. */
  let afterValue = false;
  let at = 0;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(source)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  /** Keeps track of brackets, and says whether a token that is not text ends a value. */
  function endsValue(token: string): boolean {
    const previous = tokens.at(-1);
    if (isWord(token)) return previous === '.' || !KEYWORDS_BEFORE_VALUE.includes(token);
    if (token === '{') braces.push(false);
    if (token === '}') braces.pop();
    if (token === '(') parentheses.push(['if', 'for', 'while'].includes(previous ?? ''));
    if (token === ')') return !parentheses.pop();
    return [']', '++', '--'].includes(token);
  }

  while (at < source.length) {
    if (take(SPACE_OR_COMMENT)) continue;
    const resumesTemplate = source[at] === '}' && braces.at(-1);
    const template = (resumesTemplate || source[at] === '`') && take(TEMPLATE_TEXT);
    if (template) {
      if (resumesTemplate) braces.pop();
      afterValue = template.endsWith('`');
      if (!afterValue) braces.push(true);
      tokens.push(TEXT);
    } else if (take(STRING) || (!afterValue && take(REGULAR_EXPRESSION))) {
      afterValue = true;
      tokens.push(TEXT);
    } else {
      const token = take(WORD) ?? (take(PUNCTUATION) as string);
      afterValue = endsValue(token);
      tokens.push(token);
    }
  }
  return tokens;
}
