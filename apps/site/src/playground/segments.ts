/** Where the segments start, with their dots or brackets. One inside brackets starts nothing. */
export function segmentStarts(text: string): number[] {
  const segments = /\[(?:"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[^\]"'])*\]?|\?\.|\./gs;
  return Array.from(text.matchAll(segments), ({ index }) => index);
}
