/**
 * Combines neighbours, round after round, until one is left; `combine` must be associative.
 *
 * The result nests log n deep where a left fold nests n deep. That keeps lazy effects off the
 * stack's limit, and spares a `combine` that copies, such as an array's, from quadratic work.
 * An odd item is combined with `empty`, so that all lie equally deep.
 */
export function pairwise<T>(items: readonly T[], empty: T, combine: (left: T, right: T) => T): T {
  let round = items;
  while (round.length > 1) {
    const next: T[] = [];
    for (let at = 0; at < round.length; at += 2) {
      next.push(combine(round[at], at + 1 < round.length ? round[at + 1] : empty));
    }
    round = next;
  }
  return round.length ? round[0] : empty;
}
