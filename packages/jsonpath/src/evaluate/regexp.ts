// I-Regexp (RFC 9485) is the part of regular expressions that most languages agree on.

const CATEGORY = 'L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?';
const CATEGORY_ESCAPE = String.raw`\\[pP]\{(?:${CATEGORY})\}`;
const CHARACTER_ESCAPE = String.raw`\\[-()*+.?[\\\]^{|}nrt]`;
const IN_CLASS = String.raw`(?:[^-[\\\]\p{Cs}]|${CHARACTER_ESCAPE})`;
const CLASS_ITEM = `(?:${IN_CLASS}(?:-${IN_CLASS})?|${CATEGORY_ESCAPE})`;
const CLASS = String.raw`\[(?:\^|(?!\^))(?:-|${CLASS_ITEM})${CLASS_ITEM}*-?\]`;
const ORDINARY = String.raw`[^()*+?[\\\]{|}\p{Cs}]`;
const ATOM = String.raw`${ORDINARY}|${CHARACTER_ESCAPE}|${CATEGORY_ESCAPE}|${CLASS}|\)`;
const QUANTIFIER = String.raw`[*+?]|\{\d+(?:,\d*)?\}`;
/** An atom with its quantifier, or a `(` or `|`. The engine checks that the parentheses pair up. */
const PIECE = /* @__PURE__ */ new RegExp(`(${ATOM})(${QUANTIFIER})?|[(|]`, 'guy');

/** The atoms that JavaScript spells differently. */
const RESPELLED: Record<string, string | undefined> = { '.': '[^\\n\\r]', '\\-': '-' };

function translate(pattern: string, whole: boolean): RegExp | undefined {
  let source = '';
  let read = 0;
  for (const [piece, atom, quantifier = ''] of pattern.matchAll(PIECE)) {
    source += atom ? (RESPELLED[atom] ?? atom) + quantifier : piece;
    read += piece.length;
  }
  if (read < pattern.length) return undefined;
  try {
    // Made by itself first, since the wrapping would pair up the parentheses of `a)(b`.
    const anywhere = new RegExp(source, 'u');
    return whole ? new RegExp(`^(?:${source})$`, 'u') : anywhere;
  } catch {
    return undefined;
  }
}

/**
 * The test of one `match()`, which takes the whole text, or `search()`. As the standard says, it is
 * false for anything but a string and a valid pattern. It keeps the last pattern that it has seen.
 */
export function patternTest(whole: boolean): (text: unknown, pattern: unknown) => boolean {
  let latest: { pattern: string; regexp: RegExp | undefined } | undefined;
  return (text, pattern) => {
    if (typeof text !== 'string' || typeof pattern !== 'string') return false;
    if (latest?.pattern !== pattern) latest = { pattern, regexp: translate(pattern, whole) };
    return latest.regexp?.test(text) ?? false;
  };
}
