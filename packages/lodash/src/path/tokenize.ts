// In order: a decimal in brackets, a quoted key, a bare key, and a separator with nothing after it.
// A quoted key ends at the next unescaped quote, so no text is scanned more than twice.
const TOKEN =
  /\[(-?\d+\.\d+)]|\[(["'])((?:\\.|(?!\2)[^\\])*?)\2]|([^.[\]]+)|(?:\.|\[])(?=\.|\[]|$)/g;

/** The keys of a path in lodash's dialect, which has no syntax errors: stray brackets are skipped. */
export const tokenize = (text: string): string[] =>
  // A leading dot has an empty key before it, which doubling it brings out.
  [...text.replace(/^\./, '..').matchAll(TOKEN)].map(
    (token) => token[1] ?? token[3]?.replace(/\\(.)/g, '$1') ?? token[4] ?? '',
  );
