import type { Slice } from '../syntax/tree';

/** The indexes that a slice selects in a list of this length, in its order. */
export function sliceIndexes({ start, end, step }: Slice, length: number): number[] {
  const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
  const within = (index: number): number =>
    Math.min(Math.max(index < 0 ? length + index : index, lowest), highest);
  const indexes: number[] = [];
  if (step > 0) {
    const stop = within(end ?? length);
    for (let index = within(start ?? 0); index < stop; index += step) indexes.push(index);
  } else if (step < 0) {
    const stop = end === undefined ? lowest : within(end);
    for (let index = within(start ?? length); index > stop; index += step) indexes.push(index);
  }
  return indexes;
}
