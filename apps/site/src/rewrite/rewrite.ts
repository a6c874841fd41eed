import { diff } from '@pathlens/core/patch';
import type { Span } from '../json/builder';
import { type Parsed, readAgain } from '../json/parse';
import { Refusal } from '../json/refusal';
import { withAliasesKept, withAliasesWrittenOut } from './aliases';
import { Editor } from './editor';
import { isChanged, type Revision } from './revision';

// jsonc-parser's `modify` parses the text again for each edit, and the `yaml` package lays a whole
// document out anew. The readers' spans let one routine edit every format and touch nothing else.

export interface Rewritten {
  readonly text: string;
  /** Where the changes are, as `from, to, from, to, …`. */
  readonly marks: readonly number[];
}

const hasAlias = ({ repeatedBy, children }: Span): boolean =>
  !!repeatedBy || [...(children?.values() ?? [])].some(hasAlias);

function holds(document: Parsed, text: string, result: unknown): boolean {
  try {
    return diff(result, readAgain(document, text)).length === 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function causeOf({ root, language, losses }: Parsed): string {
  if (hasAlias(root)) {
    return 'A YAML alias repeats a value that this write changes, so it would change too. Write to every place that has the value, as a path with ** does, or replace the alias by its value.';
  }
  if (language === 'JavaScript' && root.children && !root.bracketed) {
    return "The keys at the top are the file's variables, and the playground adds or removes none.";
  }
  const repeatedKey = losses.find(({ message }) => message.includes(' repeats;'));
  return repeatedKey?.message ?? 'The file has no way to hold this result as it is laid out.';
}

/**
 * The text of a document after a write, with all that the write left alone exactly as it was. The
 * text is read again, and refused unless it holds `result`.
 */
export function rewrite(
  source: string,
  document: Parsed,
  revision: Revision,
  result: unknown,
): Rewritten {
  if (!isChanged(revision)) return { text: source, marks: [] };
  const attempts = hasAlias(document.root)
    ? [withAliasesKept(revision), withAliasesWrittenOut(revision)]
    : [revision];
  for (const attempt of attempts) {
    const editor = new Editor(source, document);
    editor.writeDocument(attempt);
    if (holds(document, editor.text, result)) return { text: editor.text, marks: editor.marks };
  }
  throw new Refusal(causeOf(document));
}
