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
/** An atom with its quantifier, or a `(` or `|`. A `)` stands for the group that it closes. */
const PIECE = /* @__PURE__ */ new RegExp(`(${ATOM})(${QUANTIFIER})?|[(|]`, 'guy');

/** The pieces that RE2 spells differently. Nothing needs a group's capture. */
const RESPELLED: Record<string, string | undefined> = { '.': '[^\\n\\r]', '(': '(?:' };

/** A pattern as RE2 spells it. */
export interface Translation {
  readonly source: string;
  /** How many pieces it has once its repeats are written out. Matching a character costs as much. */
  readonly size: number;
}

/** A pattern that is no I-Regexp. */
export interface Invalid {
  /** The pattern from its first piece that is wrong. */
  readonly from: string;
}

/** The numbers in a quantifier such as `{2,5}`. */
const boundsOf = (quantifier: string): number[] => quantifier.match(/\d+/g)?.map(Number) ?? [];

/** RE2 takes `{01}` for text. */
const withoutLeadingZeros = (quantifier: string): string => quantifier.replace(/\b0+(?=\d)/g, '');

export function translate(pattern: string): Translation | Invalid {
  let source = '';
  let read = 0;
  /** The size of the group that is being read, and what each group around it has so far. */
  let size = 0;
  const around: number[] = [];
  for (const [piece, atom = piece, quantifier = ''] of pattern.matchAll(PIECE)) {
    const [least = 1, most = least] = boundsOf(quantifier);
    if (least > most || (atom === ')' && !around.length)) break;
    const repeats = Math.max(most, 1);
    if (atom === '(') {
      around.push(size);
      size = 0;
    } else if (atom === ')') size = (around.pop() as number) + (size + 1) * repeats;
    else size += repeats;
    source += (RESPELLED[atom] ?? atom) + withoutLeadingZeros(quantifier);
    read += piece.length;
  }
  return read < pattern.length || around.length ? { from: pattern.slice(read) } : { source, size };
}
