/** How often objects may be listed again: this many times, and ten more for each different one. */
const SPARE = 1000;

/**
 * Decides whether a wildcard lists an object that it has met at another place.
 *
 * A path is heard at every place that it matches. But where shared objects hold shared objects, the
 * places double at each level. A search that finds too many is run again, and then lists an object
 * only once for each `step` at which it meets it.
 */
export class Repeats {
  areTooMany = false;
  private readonly listed: Map<object, Set<unknown> | undefined> = new Map();
  private count = 0;

  constructor(private readonly once: boolean) {}

  skips(object: object, step: unknown): boolean {
    const { listed } = this;
    if (this.once) {
      const steps = listed.get(object) ?? new Set();
      listed.set(object, steps);
      return steps.size === steps.add(step).size;
    }
    if (!listed.has(object)) listed.set(object, undefined);
    else this.areTooMany ||= ++this.count > SPARE + 10 * listed.size;
    return this.areTooMany;
  }
}
