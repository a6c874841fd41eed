import type { Span } from '../json/builder';
import type { Habits } from './habits';
import type { Layout, Slot } from './layout';
import { hasLineEnd, leadingSpace, lineBefore, trailingSpace } from './lines';
import type { Revision } from './revision';

// Decides what stands before each entry of an object or an array that has gained or lost some.

export interface Row {
  readonly before: string;
  readonly revision: Revision;
  /** An added entry has none. */
  readonly slot?: Slot;
}

export interface Rows {
  readonly rows: readonly Row[];
  /** The comments above removed entries at the end. */
  readonly leftOver: string;
}

/** The white space before the first entry, and before a new one. */
interface Spacing {
  readonly first: string;
  readonly between: string;
}

/** `indent` is that of the line on which the parent starts. */
export function spacingOf(
  habits: Habits,
  parent: Span,
  { slots }: Layout,
  indent: string,
): Spacing {
  const { text, lineEnd, step, space } = habits;
  const first = leadingSpace(slots[0]?.before ?? '');
  if (!parent.bracketed) {
    return { first, between: lineEnd + ' '.repeat(lineBefore(text, parent.from).length) };
  }
  if (!slots.length) return { first: lineEnd + indent + step, between: lineEnd + indent + step };
  const last = trailingSpace(slots[slots.length - 1].before);
  if (hasLineEnd(last)) return { first, between: lineEnd + lineBefore(last, last.length) };
  return { first, between: slots.length > 1 ? last : space };
}

const lineCount = (space: string): number => space.split(/\r\n?|\n/).length;

/** Joins what stood before a removed entry to what stands before the next. A blank line stays. */
function joined(removed: string, next: string): string {
  const [earlier, later] = [trailingSpace(removed), leadingSpace(next)];
  const space = lineCount(later) > lineCount(earlier) ? later : earlier;
  return removed.trimEnd() + space + next.trimStart();
}

/** The revisions that are added, by the old entry that they stand before. */
function additionsOf(
  revisions: readonly Revision[],
  slots: ReadonlySet<Span>,
): Map<Span | undefined, Revision[]> {
  const additions = new Map<Span | undefined, Revision[]>();
  let waiting: Revision[] = [];
  for (const revision of revisions) {
    if (!revision.old) waiting.push(revision);
    else if (slots.has(revision.old) && waiting.length) {
      additions.set(revision.old, waiting);
      waiting = [];
    }
  }
  return additions.set(undefined, waiting);
}

export function rowsOf({ slots }: Layout, revisions: readonly Revision[], spacing: Spacing): Rows {
  const kept = new Map(revisions.map((revision) => [revision.old, revision]));
  const additions = additionsOf(revisions, new Set(slots.map(({ span }) => span)));
  const rows: Row[] = [];
  /** What stood before the entries that were removed since the last row. */
  let removed: string | undefined;

  function add(own: string, revision: Revision, slot?: Slot): void {
    const before = removed === undefined ? own : joined(removed, own);
    rows.push({
      before: rows.length ? before : spacing.first + before.trimStart(),
      revision,
      slot,
    });
    removed = undefined;
  }
  function leaveOut(own: string, { sharedRemark }: Slot): void {
    removed = removed === undefined ? own : joined(removed, own);
    if (sharedRemark) removed = removed.trimEnd() + sharedRemark;
  }
  function addNew(revisions: Revision[] = []): void {
    for (const revision of revisions) add(spacing.between, revision);
  }

  for (const slot of slots) {
    addNew(additions.get(slot.span));
    const own = slot === slots[0] ? spacing.between + slot.before.trimStart() : slot.before;
    const revision = kept.get(slot.span);
    if (revision) add(own, revision, slot);
    else leaveOut(own, slot);
  }
  addNew(additions.get(undefined));
  return { rows, leftOver: removed?.trimEnd() ?? '' };
}
