import type { Invalid } from './translate';

/** What other dialects of regular expressions have, each with what to write in an I-Regexp. */
const HABITS: readonly (readonly [start: RegExp, advice: string])[] = [
  [/^\\d/, 'write [0-9] in place of \\d'],
  [/^\\D/, 'write [^0-9] in place of \\D'],
  [/^\\w/, 'write [A-Za-z0-9_] in place of \\w'],
  [/^\\W/, 'write [^A-Za-z0-9_] in place of \\W'],
  [/^\\s/, 'write [ \\t\\n\\r] in place of \\s'],
  [/^\\S/, 'write [^ \\t\\n\\r] in place of \\S'],
  [/^\\\$/, 'write [$] for the character $, which by itself is the end of the text'],
  [/^\\[bB]/, 'there is no \\b, so write (^|[^A-Za-z]) before a word and ($|[^A-Za-z]) after it'],
  [/^\\[^\p{L}\p{N}]/u, 'write this character with no backslash'],
  [/^\?:/, 'write (...) in place of (?:...)'],
  [/^\?/, 'there is no lookaround, flag or lazy repeat, so write [Aa] for either case, * for *?'],
  [/^\[[^\]]*\\[dws]/i, 'write 0-9 for \\d, A-Za-z0-9_ for \\w, and a space or \\t for \\s'],
  [/^$|^\)/, 'its parentheses do not pair up, so write [(] or [)] for the character'],
  [/^[{}*+]/, 'a repeat is *, +, ? or {2,5} after one part, so write [*] or [{] for the character'],
];

/** Why a pattern is refused, and what to write. */
export function adviceFor({ from }: Invalid): string {
  const advice = HABITS.find(([start]) => start.test(from))?.[1];
  return `The pattern is no I-Regexp (RFC 9485): ${advice ?? `it cannot have ${from.slice(0, 20)}`}`;
}
