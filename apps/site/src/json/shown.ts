import { type Span, spans } from './builder';

// A result holds JavaScript values, which have forgotten their spelling and the order of their
// keys. Pairing each with the span that it came from brings both back, and shows what changed.

/** What a write did that the values cannot tell. */
export interface Edit {
  /** The values that it took out of their places. */
  readonly taken: ReadonlySet<Span>;
  /** The values that it put somewhere, and where each was written. */
  readonly put: ReadonlyMap<unknown, Span>;
}

export interface Shown {
  readonly value: unknown;
  /** Its key or index in its parent. */
  readonly key?: string | number;
  /** The text that it is, or is a changed copy of. */
  readonly span?: Span;
  /** Given for as long as changes may lie further down. */
  readonly edit?: Edit;
  /** Set where a write put this value: to what stood there before, or to null. */
  readonly replaced?: Span | null;
}

export const isNested = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

const isCopyOf = (value: unknown, span: Span): boolean =>
  isNested(value) && !!span.children && Array.isArray(value) === Array.isArray(span.children);

/** A value that stands where `before` did. */
export function shown(value: unknown, before?: Span, edit?: Edit, key?: string | number): Shown {
  if (before && Object.is(value, before.value)) return { key, value, span: before };
  const own = isNested(value) ? spans.get(value) : edit?.put.get(value);
  if (before && !own && isCopyOf(value, before)) return { key, value, span: before, edit };
  return { key, value, span: own, replaced: edit && (before ?? null) };
}

function* elements(list: unknown[], old: Span[], edit?: Edit): Iterable<Shown> {
  const kept = edit?.taken.size ? old.filter((span) => !edit.taken.has(span)) : old;
  let at = 0;
  for (const [index, value] of list.entries()) {
    const isExtra = list.length - index > kept.length - at;
    const isInserted = isExtra && edit?.put.has(value) && !Object.is(value, kept[at]?.value);
    yield shown(value, isInserted ? undefined : kept[at++], edit, index);
  }
}

function* fields(record: object, old: Map<string, Span>, edit?: Edit): Iterable<Shown> {
  for (const key of new Set([...old.keys(), ...Object.keys(record)])) {
    if (Object.hasOwn(record, key)) yield shown(Reflect.get(record, key), old.get(key), edit, key);
  }
}

/** The children of an object or an array, in the order in which they were written. */
export function childrenOf({ value, span, edit }: Shown): Iterable<Shown> {
  return Array.isArray(value)
    ? elements(value, (span?.children ?? []) as Span[], edit)
    : fields(value as object, (span?.children ?? new Map()) as Map<string, Span>, edit);
}

export const lostChild = ({ span, edit }: Shown): boolean =>
  !!edit?.taken.size && [...(span?.children?.values() ?? [])].some((each) => edit.taken.has(each));

/** An array that was never written, of values that were. */
export const listOf = (children: Span[]): Span => ({
  value: children.map(({ value }) => value),
  children,
  start: 0,
  from: 0,
  to: 0,
});
