// VitePress sends these functions to the browser as text, so they may use nothing from outside.

/**
 * The words of a text, and its path syntax, which would otherwise be dropped as punctuation.
 *
 * A query, which belongs to no field, also counts as one phrase, such as `«get lodash»`. Only the
 * page that is called just that holds the phrase.
 */
export function tokenize(text: string, field?: string): string[] {
  const words = text.match(/«[^«»]+»|\[[*+?]\]|\*\*|\]!|&&|\|\||\?\.|[\p{L}\p{N}_]+/gu) ?? [];
  if (field || !words.length) return words;
  const sorted = words.map((word) => word.toLowerCase()).sort();
  return [...words, `«${sorted.join(' ')}»`];
}

/**
 * What a word is filed under and looked up by: the word, and its meaning. "Items" and "element"
 * share a meaning, so each finds the other, and the very word that was typed scores twice.
 */
export function processTerm(term: string): string[] {
  const fillers = 'a an the to of in on is are do does how i my can it and'.split(' ');
  const synonyms = [
    'completion complete autocomplete autocompletion intellisense',
    'wildcard star asterisk glob [*] **',
    'list array',
    'element item row',
    'key property field attribute',
    'update change modify edit',
    'remove delete drop unset',
    'move reorder',
    'redact mask censor sanitize',
    'append push',
    'nested deep',
    'typo misspell',
    'speed fast performance benchmark',
  ];
  const word = term.toLowerCase();
  if (word.startsWith('«')) return [word];
  if (fillers.includes(word)) return [];
  // Without their endings, "rename", "renames" and "renaming" are alike.
  const [stem, ...stems] = [word, ...synonyms].map((words) =>
    words.replace(/(?<=\w{3})(ies|ied|y|ing|ed|es|e|s)\b/g, '').split(' '),
  );
  const meaning = stems.find((group) => group.includes(stem[0])) ?? stem;
  return [word, `~${meaning[0]}~`];
}
