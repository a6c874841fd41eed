import { longestRising } from './longest-rising';

/** Takes the element at `from` out of a list, and then inserts it at `to`. */
export type Move = readonly [from: number, to: number];

/** A row of seats that says in logarithmic time how many are taken before one (a Fenwick tree). */
class Seats {
  private readonly sums: Int32Array;

  constructor(count: number) {
    this.sums = new Int32Array(count + 1);
  }

  add(seat: number, change: 1 | -1): void {
    for (let at = seat + 1; at < this.sums.length; at += at & -at) this.sums[at] += change;
  }

  takenBefore(seat: number): number {
    let taken = 0;
    for (let at = seat; at > 0; at -= at & -at) taken += this.sums[at];
    return taken;
  }
}

/** The fewest moves that reorder a list. `order` has each element's present index, in the new order. */
export function movesTo(order: readonly number[]): Move[] {
  const staying = new Set(longestRising(order).map((at) => order[at]));
  if (staying.size === order.length) return [];

  // Every element has a seat, and one that moves has a second, just after its new neighbour's.
  const oldSeats: number[] = [];
  const newSeats: number[] = [];
  let count = 0;
  for (const index of order) {
    if (!staying.has(index)) newSeats[index] = count++;
    else while (oldSeats.length <= index) oldSeats.push(count++);
  }
  while (oldSeats.length < order.length) oldSeats.push(count++);

  const seats = new Seats(count);
  for (const seat of oldSeats) seats.add(seat, 1);
  return order
    .filter((index) => !staying.has(index))
    .map((index) => {
      const from = seats.takenBefore(oldSeats[index]);
      seats.add(oldSeats[index], -1);
      seats.add(newSeats[index], 1);
      return [from, seats.takenBefore(newSeats[index])];
    });
}
