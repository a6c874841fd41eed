import type { Span } from './builder';

/** Sorted ranges that do not overlap, as `from, to, from, to, …`. */
export type Ranges = Uint32Array;

export interface Highlights {
  /** Matched scalars, and the brackets of matched objects and arrays, or else where they start. */
  readonly marks: Ranges;
  /** The outermost matched objects and arrays. */
  readonly areas: Ranges;
}

export function spanAt(root: Span, keys: readonly unknown[]): Span | undefined {
  let span: Span | undefined = root;
  for (const key of keys) {
    const children: Span['children'] = span?.children;
    span = Array.isArray(children) ? children[Number(key)] : children?.get(String(key));
  }
  return span;
}

/** Ranges in order, with those that overlap made one. A YAML block starts where its first child does. */
function joined(ranges: [from: number, to: number][]): Ranges {
  const ends: number[] = [];
  for (const [from, to] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = ends.length - 1;
    if (from < ends[last]) ends[last] = Math.max(ends[last], to);
    else ends.push(from, to);
  }
  return Uint32Array.from(ends);
}

/** Where the values at these key arrays stand. An array's `length` stands nowhere. */
export function highlight(root: Span, paths: readonly (readonly unknown[])[]): Highlights {
  const marks: [number, number][] = [];
  const areas: [number, number][] = [];
  for (const span of paths.flatMap((keys) => spanAt(root, keys) ?? [])) {
    const { from, to } = span;
    if (span.children) areas.push([from, to]);
    if (span.bracketed) marks.push([from, from + 1], [to - 1, to]);
    else marks.push([from, span.children ? from : to]);
  }
  return { marks: joined(marks), areas: joined(areas) };
}

/** The ranges that overlap a window, found without visiting the rest. */
export function* within(ranges: Ranges, from: number, to: number): Iterable<[number, number]> {
  let low = 0;
  for (let high = ranges.length / 2; low < high; ) {
    const middle = (low + high) >>> 1;
    if (ranges[middle * 2 + 1] <= from) low = middle + 1;
    else high = middle;
  }
  for (let at = low * 2; at < ranges.length && ranges[at] < to; at += 2) {
    yield [ranges[at], ranges[at + 1]];
  }
}

/** The keys of the innermost value at an offset. A value's own key counts as part of it. */
export function keysAt(span: Span, offset: number): (string | number)[] {
  for (const [key, child] of span.children?.entries() ?? []) {
    // The parts of what a YAML alias stands for have no place of their own.
    if (child.from === span.from && child.to === span.to) break;
    if (child.start <= offset && offset <= child.to) return [key, ...keysAt(child, offset)];
  }
  return [];
}

/** Moves an offset from a line's indentation or its closing comma onto the value beside it. */
export function ontoValue(text: string, offset: number): number {
  if (text[offset - 1] === ',' && /\s/.test(text[offset])) return offset - 1;
  let next = offset;
  if (/\s/.test(text[offset - 1] ?? ' ')) while (/[ \t]/.test(text[next] ?? '')) next++;
  return next;
}
