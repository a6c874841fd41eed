/** What is known of pairs of values, so that data with shared references is walked once. */
export class Pairs<V> {
  /** Most values meet one partner, which is kept without a Map of its own. */
  private readonly known: Map<unknown, { partner: unknown; value: V; more?: Map<unknown, V> }> =
    new Map();

  get(left: unknown, right: unknown): V | undefined {
    const first = this.known.get(left);
    return first?.partner === right ? first?.value : first?.more?.get(right);
  }

  set(left: unknown, right: unknown, value: V): V {
    const first = this.known.get(left);
    if (!first) this.known.set(left, { partner: right, value });
    else if (first.partner === right) first.value = value;
    else first.more = (first.more ?? new Map()).set(right, value);
    return value;
  }
}
