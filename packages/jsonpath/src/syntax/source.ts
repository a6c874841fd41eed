/** The text of a query in three forms. A position means the same in each. */
export interface Source {
  readonly text: string;
  /** With the inside of each string blanked, so that a search finds only syntax and names. */
  readonly outline: string;
  /** With stand-ins for the valid literals that json-p3 refuses. Read a literal from `text`. */
  readonly forParser: string;
  /** How many parts repeats have added to the patterns that were read so far. */
  addedParts: number;
}

const STRING = /'(?:[^'\\]|\\.)*(?:'|\\?$)|"(?:[^"\\]|\\.)*(?:"|\\?$)/gs;
const ESCAPE = /\\(?:u00[01][\da-fA-F]|.)/g;
/** The zero that starts `0.5` or `0e1`, where a number can stand. */
const ZERO_OF_A_NUMBER = /(?<=[\s=<>(,?!&|])0(?=\.\d|[eE][-+]?\d)/g;

/** To the standard these are letters of a name, but `\s` would take them for space. */
const UNICODE_SPACE = /[^\S\p{ASCII}]/gu;

const blanked = (string: string): string => string[0].padEnd(string.length - 1, '_') + string[0];

export function sourceOf(text: string): Source {
  return {
    text,
    outline: text
      .replace(STRING, (string) => blanked(string).slice(0, string.length))
      .replace(UNICODE_SPACE, '_'),
    forParser: text
      .replace(ESCAPE, (found) => (found.length > 2 ? '\\u0020' : found))
      .replace(ZERO_OF_A_NUMBER, '1'),
    addedParts: 0,
  };
}

/** The value of what stands between the quotes of a valid string. */
export function unescaped(inside: string): string {
  const asJson = inside.replace(/\\.|"/g, (found) => {
    if (found === '"') return '\\"';
    return found === "\\'" ? "'" : found;
  });
  return JSON.parse(`"${asJson}"`);
}
