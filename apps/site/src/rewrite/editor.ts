import type { Span } from '../json/builder';
import type { Parsed } from '../json/parse';
import { Refusal } from '../json/refusal';
import { MAX_DOWNLOAD } from '../json/size';
import { childrenOf } from '../json/tree';
import { afterSign, blockEntry, blockValue, isBlock } from './block-text';
import { bracketText, keyText } from './bracket-text';
import { type Habits, habitsOf } from './habits';
import { type Holder, type Layout, layoutOf, remarkOf } from './layout';
import { hasLineEnd, leadingSpace, lineBefore } from './lines';
import { type Arrival, type Revision, revisedTree } from './revision';
import { type Row, rowsOf, spacingOf } from './rows';

/** Where an entry stands. */
interface Place {
  readonly holder: Holder;
  readonly indent: string;
  /** Whether a new object or array there gets a line for each child. */
  readonly inLines: boolean;
}

const isEmpty = ({ children }: Span): boolean => !!children && ![...children].length;

/** Whether what comes next on the line would become part of a comment. */
const endsInComment = (gap: string): boolean => /\/\/|#/.test(lineBefore(gap, gap.length));

/** Copies a document's text, and writes anew only the entries that a revision changes. */
export class Editor {
  text = '';
  /** Where the new text is, as `from, to, from, to, …`. A removal is a range of no length. */
  readonly marks: number[] = [];
  private readonly habits: Habits;

  constructor(
    private readonly source: string,
    private readonly document: Parsed,
  ) {
    this.habits = habitsOf(source, document);
  }

  writeDocument(revision: Revision): void {
    const { start, end } = this.document.root;
    const indent = leadingSpace(lineBefore(this.source, start));
    const inLines = hasLineEnd(this.source.slice(start, end));
    this.copy(0, start);
    this.writeOldEntry(revision, { holder: 'stream', indent, inLines });
    this.copy(end, this.source.length);
  }

  private copy(from: number, to: number): void {
    this.text += this.source.slice(from, to);
  }

  private mark(text: string): void {
    this.marks.push(this.text.length + leadingSpace(text).length, this.text.length + text.length);
    this.text += text;
    if (this.text.length > MAX_DOWNLOAD) {
      throw new Refusal(`The file would be over ${MAX_DOWNLOAD / 1e6} MB. Narrow the path.`);
    }
  }

  private holderOf(span: Span): Holder {
    if (span.bracketed) return 'brackets';
    return span === this.document.root && this.document.isStream ? 'stream' : 'block';
  }

  /** A block cannot be empty, and an empty `[]` or `{}` has no layout for its entries to follow. */
  private isWrittenAnew({ old, children }: Revision): boolean {
    if (!old || !children) return false;
    if (this.holderOf(old) === 'block') return !children.length;
    return isEmpty(old) && !this.source.slice(old.from + 1, old.to - 1).trim();
  }

  /** The value that takes the place of all of an old one's text, if any does. */
  private replacementOf(revision: Revision): Arrival | undefined {
    return this.isWrittenAnew(revision)
      ? { ...revisedTree(revision), labels: '' }
      : revision.written;
  }

  private writeOldEntry(revision: Revision, place: Place): void {
    const old = revision.old as Span;
    const written = this.replacementOf(revision);
    if (written && place.holder === 'block' && this.habits.language === 'YAML') {
      this.replaceInBlock(revision, written, place);
    } else {
      this.copy(old.start, old.from);
      if (written) this.mark(this.valueText(written, place, old));
      else if (revision.children) this.writeEntries(old, revision.children, place);
      else this.copy(old.from, old.to);
    }
    if (written && revision.children && !old.bracketed) this.keepComments(old, place);
    this.copy(old.to, old.end);
  }

  /** Writes the comments that stood between the entries of a block that has lost them all. */
  private keepComments(block: Span, { indent }: Place): void {
    const layout = layoutOf(this.habits, block, 'block');
    this.text += rowsOf(layout, [], spacingOf(this.habits, block, layout, indent)).leftOver;
  }

  private replaceInBlock({ old, key }: Revision, written: Arrival, { indent }: Place): void {
    const { start, from, to } = old as Span;
    const head = this.source.slice(start, from);
    const value = afterSign(this.habits, typeof key === 'string' ? ':' : '-', written, indent, old);
    const staysOnLine = !hasLineEnd(head) && !hasLineEnd(leadingSpace(value)) && from < to;
    const followsComment = /\s#.*\s*$/.test(head) && hasLineEnd(head);
    this.text += staysOnLine ? head : head.trimEnd();
    if (followsComment)
      this.mark(this.habits.lineEnd + indent + this.habits.step + value.trimStart());
    else this.mark(staysOnLine ? value.trimStart() : value);
  }

  /** A new value follows its model, the value that it replaces or a neighbour. */
  private valueText(tree: Arrival, { holder, indent, inLines }: Place, model?: Span): string {
    const { habits } = this;
    if (habits.language === 'YAML' && holder === 'stream') {
      return blockValue(habits, tree, isBlock(tree) ? indent : `${indent}  `);
    }
    const isOneLine =
      !!model?.children && !isEmpty(model) && !hasLineEnd(this.source.slice(model.from, model.to));
    return bracketText(habits, tree, indent, inLines && !isOneLine);
  }

  private entryText({ key, written }: Revision, place: Place, model?: Span): string {
    const { habits } = this;
    const tree = written as Arrival;
    if (place.holder === 'block') return blockEntry(habits, key, tree, place.indent);
    const head = typeof key === 'string' ? `${keyText(habits, key)}:${habits.space}` : '';
    return head + this.valueText(tree, place, model);
  }

  /** The comments at the line ends of the moved values in a new one. */
  private remarksIn(tree: Arrival): string {
    if (tree.original) return remarkOf(this.habits, tree.original);
    return childrenOf(tree)
      .map(([, child]) => this.remarksIn(child))
      .join('');
  }

  private writeEntries(span: Span, revisions: readonly Revision[], outer: Place): void {
    const { habits } = this;
    const holder = this.holderOf(span);
    const layout = layoutOf(habits, span, holder);
    const spacing = spacingOf(habits, span, layout, outer.indent);
    const { rows, leftOver } = rowsOf(layout, revisions, spacing);
    const isBroken = hasLineEnd(spacing.between);
    const place: Place = {
      holder,
      indent: isBroken ? spacing.between.slice(habits.lineEnd.length) : outer.indent,
      inLines: isBroken && holder !== 'stream',
    };
    // A mapping that holds only `<<` has no slots. Its text comes before the new entries.
    const onlyMerges = holder === 'block' && !layout.slots.length;
    this.text += onlyMerges ? layout.closing + spacing.between : layout.opening;
    if (rows.filter(({ slot }) => slot).length < layout.slots.length) this.markRemoval(span);
    const lastRemark = this.writeRows(rows, layout, place);
    if (onlyMerges) return;
    const closing =
      layout.closing && this.after(lastRemark + leftOver, layout.closing, outer.indent);
    const rest = leftOver + closing;
    const isBare = holder === 'block' || (layout.opening + rest.trimStart()).length === 2;
    this.text += isBare && !rows.length ? rest.trimStart() : rest;
  }

  /** `next`, which is moved to a new line if `gap` would make it part of a comment. */
  private after(gap: string, next: string, indent: string): string {
    if (!endsInComment(gap) || hasLineEnd(leadingSpace(next))) return next;
    return this.habits.lineEnd + indent + next.trimStart();
  }

  /** What ends the line of a row. */
  private remarkAfter({ slot, revision }: Row, { holder }: Place): string {
    const written = this.replacementOf(revision);
    const own = slot?.remark ?? '';
    // A new block has the comment on its first line.
    if (holder === 'block') return written && isBlock(written) ? '' : own;
    return own + (written && holder === 'brackets' ? this.remarksIn(written) : '');
  }

  /** Gives what it wrote after the last row's value. */
  private writeRows(rows: readonly Row[], layout: Layout, place: Place): string {
    const lastSlot = layout.slots.at(-1);
    let remark = '';
    for (const [index, row] of rows.entries()) {
      const { before, slot, revision } = row;
      const next = rows[index + 1];
      const neighbour = rows[index - 1]?.slot ?? lastSlot;
      this.text += this.after(remark, before, place.indent + this.habits.step);
      if (slot) this.writeOldEntry(revision, place);
      else this.mark(this.entryText(revision, place, neighbour?.span));
      // The last entry has a comma if the old last one had.
      this.writeSeparator(row, layout, !!next || !!lastSlot?.separator);
      remark = this.remarkAfter(row, place);
      this.text += remark;
    }
    return remark;
  }

  /** What was removed cannot be marked, so the bracket of its parent is. */
  private markRemoval({ bracketed }: Span): void {
    this.marks.push(this.text.length - Number(bracketed), this.text.length);
  }

  private writeSeparator({ slot }: Row, { separator }: Layout, isNeeded: boolean): void {
    const own = slot?.separator;
    if (isNeeded) this.text += own || (separator === '---' ? this.habits.lineEnd : '') + separator;
    else if (own) this.text += own.slice(0, -separator.length).trimEnd();
  }
}
