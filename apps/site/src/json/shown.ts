import { type Span, spans } from './builder';

// A result holds JavaScript values, which have forgotten their spelling and the order of their
// keys. Pairing each with the span that it came from brings both back, and shows what changed.

/** What a write did that the values cannot tell. */
export interface Edit {
  /** The values that it took out of their places. */
  readonly taken: ReadonlySet<Span>;
  /** The values that it put somewhere, in order. */
  readonly put: readonly Span[];
  /** The `list` that it made of `kept`, with the spans of `put` standing where their values landed. */
  land(kept: readonly Span[], list: unknown[]): readonly unknown[];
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

/** The span of a value that a write put somewhere, or of a parent that it made for such values. */
function arrived(value: unknown, put: readonly Span[], index = 0): Span {
  const written = put[index] ?? put[0];
  if (written && Object.is(value, written.value)) return written;
  if (!isNested(value)) return nowhere(value);
  const children = (): Span['children'] =>
    Array.isArray(value)
      ? value.map((child, at) => arrived(child, put, at))
      : new Map(Object.entries(value).map(([key, child]) => [key, arrived(child, put)]));
  return spans.get(value) ?? { ...nowhere(value), children: children() };
}

/** A value that stands where `before` did. */
export function shown(value: unknown, before?: Span, edit?: Edit, key?: string | number): Shown {
  if (before && Object.is(value, before.value)) return { key, value, span: before };
  const own = isNested(value) ? spans.get(value) : undefined;
  if (before && !own && isCopyOf(value, before)) return { key, value, span: before, edit };
  if (!edit) return { key, value, span: own };
  return { key, value, span: arrived(value, edit.put), replaced: before ?? null };
}

function* elements(list: unknown[], old: Span[], edit?: Edit): Iterable<Shown> {
  const kept = edit?.taken.size ? old.filter((span) => !edit.taken.has(span)) : old;
  const landed = edit && list.length > kept.length ? edit.land(kept, list) : [];
  const put = new Set<unknown>(landed.length ? edit?.put : []);
  let at = 0;
  for (const [key, value] of list.entries()) {
    const span = put.has(landed[key]) ? (landed[key] as Span) : undefined;
    yield span
      ? { ...shown(value, span, edit, key), replaced: null }
      : shown(value, kept[at++], edit, key);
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

/** The span of a value that stands nowhere in the text, such as an array's length. */
export const nowhere = (value: unknown, spelling?: string): Span => ({
  value,
  spelling,
  start: 0,
  from: 0,
  to: 0,
});

/** An array that was never written, of values that were. */
export const listOf = (children: Span[]): Span => ({
  ...nowhere(children.map(({ value }) => value)),
  children,
});
