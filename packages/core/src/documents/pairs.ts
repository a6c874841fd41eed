/** A pair that took fewer steps is walked again, which costs less than to remember every pair. */
const WORTH_REMEMBERING = 100;

/**
 * What is known of pairs of values, so that data with shared references is walked in linear time.
 * A walk counts each child that it looks at in `steps`.
 */
export class Pairs<V> {
  steps = 0;
  private known: Map<unknown, Map<unknown, V>> | undefined = undefined;

  get(left: unknown, right: unknown): V | undefined {
    return this.known?.get(left)?.get(right);
  }

  /** Remembers the value if it was costly to find. `stepsBefore` is `steps` from before that. */
  note(left: unknown, right: unknown, value: V, stepsBefore: number): void {
    if (this.steps - stepsBefore < WORTH_REMEMBERING) return;
    this.known ??= new Map();
    this.known.set(left, (this.known.get(left) ?? new Map()).set(right, value));
  }
}
