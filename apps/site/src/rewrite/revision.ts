import type { Span } from '../json/builder';
import { printLine } from '../json/print';
import { isNested, type Tree, treeOf } from '../json/tree';

// Pairs the result of a write with the text of the document, which shows what the write changed.

/** Stands for the value of `set` or `insert`, so that it cannot be taken for an equal old one. */
export const ARGUMENT: unique symbol = Symbol('argument');

/** What the result of a write does not tell. */
export interface Write {
  /** The values that it took out of their places. */
  readonly taken: ReadonlySet<Span>;
  /** Those of them that it put somewhere else. */
  readonly moved: readonly Span[];
  /** What `ARGUMENT` stands for. */
  readonly argument?: Tree;
}

/** A value that a write put in a place. */
export interface Arrival extends Tree {
  /** Its old place, if it was moved. */
  readonly original?: Span;
}

/** A value of the result. With neither `written` nor `children`, it is `old` unchanged. */
export interface Revision {
  /** Its key or index in the result. */
  readonly key?: string | number;
  /** What stood in its place. An added value has none. */
  readonly old?: Span;
  readonly written?: Arrival;
  /** Given where the changes lie further down. Those of `old` that are not here were removed. */
  readonly children?: readonly Revision[];
}

export const isChanged = ({ written, children }: Revision): boolean => !!(written || children);

class Reviser {
  /** The moved values that have not been met yet. Equal ones are met in their order. */
  private readonly waiting: Map<unknown, Span[]> = new Map();
  private readonly argumentText: string;

  constructor(private readonly write: Write) {
    this.argumentText = write.argument ? printLine(write.argument) : '';
    for (const span of write.moved.toReversed()) {
      if (!this.waiting.has(span.value)) this.waiting.set(span.value, []);
      this.waiting.get(span.value)?.push(span);
    }
  }

  revise(value: unknown, old: Span | undefined, key?: string | number): Revision {
    if (old && this.isSame(value, old)) return { key, old };
    if (!old || !this.isCopy(value, old)) return { key, old, written: this.arrival(value) };
    const children = Array.isArray(value)
      ? this.elements(value, old.children as Span[])
      : this.fields(value as object, old.children as Map<string, Span>);
    const hasLostOne = children.length < [...(old.children ?? [])].length;
    return hasLostOne || children.some(isChanged) ? { key, old, children } : { key, old };
  }

  private isSame(value: unknown, old: Span): boolean {
    if (value !== ARGUMENT) return Object.is(value, old.value);
    return printLine(old, this.argumentText.length) === this.argumentText;
  }

  private isCopy(value: unknown, { children }: Span): boolean {
    if (!isNested(value) || !children || this.waiting.has(value)) return false;
    return Array.isArray(value) === Array.isArray(children);
  }

  private arrival(value: unknown): Arrival {
    if (value === ARGUMENT) return this.write.argument as Tree;
    const original = this.waiting.get(value)?.pop();
    return original ? { ...original, original } : treeOf(value, (child) => this.arrival(child));
  }

  private elements(list: unknown[], old: Span[]): Revision[] {
    const kept = old.filter((span) => !this.write.taken.has(span));
    let next = 0;
    return Array.from(list, (value, index) => {
      const hasRoom = list.length - index > kept.length - next;
      const isMoved = this.waiting.has(value) && !Object.is(value, kept[next]?.value);
      const isInserted = hasRoom && (value === ARGUMENT || isMoved);
      return this.revise(value, isInserted ? undefined : kept[next++], index);
    });
  }

  private fields(record: object, old: Map<string, Span>): Revision[] {
    return [...new Set([...old.keys(), ...Object.keys(record)])]
      .filter((key) => Object.hasOwn(record, key))
      .map((key) => this.revise(Reflect.get(record, key), old.get(key), key));
  }
}

export const revisionOf = (result: unknown, root: Span, write: Write): Revision =>
  new Reviser(write).revise(result, root);

/** The value that a revision describes, for printing. */
export function revisedTree({ old, written, children }: Revision): Tree {
  const tree = written ?? (old as Span);
  if (!children) return tree;
  const revised = Array.isArray(tree.children)
    ? children.map(revisedTree)
    : new Map(children.map((child) => [String(child.key), revisedTree(child)]));
  return { ...tree, children: revised };
}
