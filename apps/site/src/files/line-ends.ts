// An editor ends every line with `\n` and shows no byte-order mark. A document keeps its own.

export const asEdited = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** An editor's text, with the byte-order mark and the line ends of the text that it was made from. */
export function asSaved(edited: string, before: string): string {
  const mark = before.startsWith('\uFEFF') ? '\uFEFF' : '';
  return mark + asEdited(edited).replaceAll('\n', /\r\n?|\n/.exec(before)?.[0] ?? '\n');
}
