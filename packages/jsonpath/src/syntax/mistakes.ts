import { failSyntax } from '../errors';
import type { Source } from './source';

/**
 * What no valid query has outside its strings, each with what to write. Most are habits of older
 * libraries. The last few are mistakes that json-p3 lets through.
 */
const MISTAKES: readonly (readonly [pattern: RegExp, advice: string])[] = [
  [/^\s/, 'A query has no space before its $'],
  [/^(?!\$)/, 'A query starts with $, as in $.books[0]'],
  [/(?<=^\$)[\p{L}_]/u, 'Write a dot after the $, as in $.books'],
  [/!==/, 'Write != in place of !=='],
  [/===/, 'Write == in place of ==='],
  [/=~/, "Write search(@.name, 'pattern') in place of =~"],
  [/(?<![=!<>])=(?!=)/, 'Write == to compare'],
  [/<>/, 'Write != in place of <>'],
  [/(?<=\[)\s*\(/, 'A query runs no script: write [-1] for [(@.length-1)], or [?...] to filter'],
  [/\.(?:length|size)\(/, 'Write length(@.tags) in place of @.tags.length()'],
  [/\.[a-zA-Z]+\(/, "A query calls no method: to test text, write search(@.name, 'pattern')"],
  [/(?<!\.)\.\[/, 'Write no dot before a bracket, as in $.books[0]'],
  [/\d(?<=(?:[\]$@*.]|[a-zA-Z_]\d*)\.\d)/, "Write an index as [0], and such a name as ['0']"],
  [/(?<=\[)[a-zA-Z_]/, "Write a name in quotes, as in ['title'], and a filter as [?@.id == 1]"],
  [/(?<=\.)[$@]/, "Write such a name in quotes, as in ['$ref'] or ['@id']"],
  [
    /@(?:property|parentProperty|path)\b/,
    "A filter sees no key: select by name, as in ['a','b'], or get the paths from locate()",
  ],
  [
    /@parent\b/,
    'A filter sees no parent: filter one level higher, as in $[?@.book.price < 10].book',
  ],
  [/@root\b/, 'Write $ in place of @root'],
  [
    /@(?:string|number|integer|boolean|null|array|object|scalar)\(/,
    "A filter has no test of type: write @ >= '' for a string, and @ >= 0 || @ < 0 for a number",
  ],
  [/@[a-zA-Z]/, 'Write @.name for a field of the node, and $ for the root'],
  [/(?<=\s)(?:and|or|not)\s/, 'Write &&, || and ! in place of and, or and not'],
  [/(?<=\s)n?in\s/, "There is no in: write @.size == 'S' || @.size == 'M'"],
  [/(?<=[=\s])undefined\b/, 'Write @.name or !@.name to test for a key'],
  [/[~^]/, 'A query selects values, not keys or parents: locate() gives their paths'],
  [/,\s*\)/, 'Unexpected comma after the last argument'],
  [/!\s*!/, 'Write @.name in place of !!@.name'],
  [/(?<=[=<>,]|[a-z]\()\s*\(/, 'Parentheses go around a condition, not around a value'],
  [/(?<=\d)\s+-?\d|(?<=:)\s*-?\d+-/, 'Expected a colon or a comma between two numbers'],
];

/** Refuses a query that has one of the known mistakes, at the first of them. */
export function refuseKnownMistakes({ text, outline }: Source): void {
  const found = MISTAKES.map(([pattern, advice]) => ({ advice, at: outline.search(pattern) }));
  found.push({ advice: 'Found half of a surrogate pair', at: text.search(/\p{Cs}/u) });
  const [first] = found.filter(({ at }) => at >= 0).sort((a, b) => a.at - b.at);
  if (first) failSyntax(first.advice, text, first.at);
}
