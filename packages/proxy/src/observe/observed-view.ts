import { absent } from '@pathlens/core';
import { isBare } from '../data/kind';
import { isProbe, type Key, pathKey } from '../data/properties';
import type { Method, Runner } from '../view/methods';
import { View } from '../view/view';
import { watchKeys } from './edit';
import type { Family } from './family';

/** The observed view of an object, and the base of those of arrays, Maps and Sets. */
export class ObservedView extends View {
  constructor(
    source: object,
    readonly family: Family,
  ) {
    super(source, family.audience.graph.known);
  }

  /**
   * Answering `false` means closing the shadow. That is put off for an instance, whose closed
   * shadow would be logged wrongly.
   */
  isExtensible(shadow: object): boolean {
    if (isBare(this.source) && !Reflect.isExtensible(this.source)) this.preventExtensions(shadow);
    return !this.closed;
  }

  protected child(key: Key, value: unknown): unknown {
    return this.family.childView(this.source, pathKey(this.source, key), value);
  }

  protected override seen(key: Key, value: unknown): void {
    if (typeof key === 'symbol') return;
    this.family.audience.read(this.source, pathKey(this.source, key), value);
  }

  protected override missing(key: Key): undefined {
    if (!isProbe(key)) this.seen(key, absent);
  }

  protected override write(key: Key, _value: unknown, apply: () => boolean): boolean {
    return this.family.audience.write(watchKeys(this.source, [pathKey(this.source, key)]), apply);
  }

  /** A method that has to run on the data passes no trap, so its effect is found by comparing. */
  protected override method(key: Key, method: Method): Runner | undefined {
    const call = super.method(key, method);
    if (!call || !this.runsOnSource()) return call;
    return (args) => this.family.audience.write(watchKeys(this.source), () => call(args));
  }
}
