/** The positions of a longest selection of the values in which each is above the one before. */
export function longestRising(values: readonly number[]): number[] {
  // For each length, the position at which the selection with the lowest last value ends.
  const ends: number[] = [];
  const previous: number[] = [];
  for (let at = 0; at < values.length; at++) {
    let low = 0;
    for (let high = ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < values[at]) low = middle + 1;
      else high = middle;
    }
    previous[at] = low ? ends[low - 1] : -1;
    ends[low] = at;
  }
  const positions: number[] = [];
  for (let at = ends.at(-1) ?? -1; at >= 0; at = previous[at]) positions.push(at);
  return positions.reverse();
}
