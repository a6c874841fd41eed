/** How often objects may be listed again: this many times, and ten more for each different one. */
const SPARE = 1000;

/**
 * Decides whether a wildcard lists an object that it has met at another place.
 *
 * A path is heard at every place that it matches. But where shared objects hold shared objects, the
 * places double at each level. A path that finds too many is run again, one wildcard at a time, and
 * each then lists an object only once.
 */
export interface Repeats {
  /** `isWhole` says that all of the object's children are wanted, and not only those near the write. */
  skips(object: object, isWhole: boolean): boolean;
}

/** Skips nothing until there are too many repeats, and from then on everything. */
export class CountedRepeats implements Repeats {
  areTooMany = false;
  private readonly listed: Set<object> = new Set();
  private count = 0;

  skips(object: object): boolean {
    const { listed } = this;
    if (!listed.has(object)) listed.add(object);
    else this.areTooMany ||= ++this.count > SPARE + 10 * listed.size;
    return this.areTooMany;
  }
}

export class NoRepeats implements Repeats {
  /** For each object that has been listed, whether it was listed whole. */
  private readonly listed: Map<object, boolean> = new Map();

  skips(object: object, isWhole: boolean): boolean {
    const wasWhole = this.listed.get(object);
    if (wasWhole || wasWhole === isWhole) return true;
    this.listed.set(object, isWhole);
    return false;
  }
}
