// Reads a function's source, so that a comment or a string in it is never taken for code.

/** A comment, a string, a word, a run of spaces or one sign. The first group holds a string's quote. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\[\s\S]|.)*?\1|[\w$]+|\s+|./y;
/** From a backtick, or the brace that ends a `${`, up to the next backtick or `${`. */
const TEMPLATE_TEXT = /(.)(?:\\[\s\S]|[\s\S])*?(?:`|\$\{)/y;
/** A slash inside square brackets does not end it. */
const REGULAR_EXPRESSION = /(\/)(?![/*])(?:\\.|\[(?:\\.|[^\\\]])*\]|[^\\[\n])+?\//y;
/** After one of these a slash starts a regular expression. Anywhere else it divides. */
const BEFORE_VALUE =
  /(?:[(,=:[!&|?;{}>]|\b(?:return|typeof|case|else)|\b(?:if|while) \( [^()]*\))$/;

/**
 * The code of a function: its words and signs with one space between them, no comments, and `"` for
 * each string, regular expression or piece of a template's text.
 */
export function codeOf(method: unknown): string {
  const source = Function.prototype.toString.call(method);
  const tokens: string[] = [];
  /** For each open brace, whether it is a template's `${`. */
  const braces: boolean[] = [];
  for (let at = 0; at < source.length; ) {
    const isTemplate = source[at] === '`' || (source[at] === '}' && !!braces.pop());
    const read = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      return pattern.exec(source);
    };
    const [token, isText] = ((isTemplate && read(TEMPLATE_TEXT)) ||
      (source[at] === '/' &&
        BEFORE_VALUE.test(tokens.slice(-20).join(' ')) &&
        read(REGULAR_EXPRESSION)) ||
      read(TOKEN)) as RegExpExecArray;
    at += token.length;
    if (/^(\s|\/[/*])/.test(token)) continue;
    if (token.endsWith('{')) braces.push(isTemplate);
    tokens.push(isText ? '"' : token);
  }
  return tokens.join(' ');
}
