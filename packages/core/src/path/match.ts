/** A test for keys that match a glob. Each piece is searched for once, so nothing backtracks. */
export function globTest(glob: string): (value: unknown, key: unknown) => boolean {
  const [head, ...pieces] = glob.split('*');
  const tail = pieces.pop() as string;
  return (_, key) => {
    if (typeof key !== 'string' || !key.startsWith(head)) return false;
    let from = head.length;
    for (const piece of pieces) {
      from = key.indexOf(piece, from);
      if (from < 0) return false;
      from += piece.length;
    }
    return key.length - from >= tail.length && key.endsWith(tail);
  };
}

/** A filter's strict comparison. Only two numbers or two strings have an order. */
export function filterTest(operator: string, wanted: unknown): (found: unknown) => boolean {
  if (operator === '=') return (found) => found === wanted;
  if (operator === '!=') return (found) => found !== wanted;
  const ordered = typeof wanted === 'number' || typeof wanted === 'string';
  return (found) =>
    ordered &&
    typeof found === typeof wanted &&
    (found === wanted
      ? operator.length > 1
      : operator[0] === '<'
        ? (found as number) < (wanted as number)
        : (found as number) > (wanted as number));
}
