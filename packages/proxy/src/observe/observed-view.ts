import { absent } from '@pathlens/core';
import { childAt, fieldsOf } from '../data/children';
import { isPlain } from '../data/kind';
import { isProbe, type Key, pathKey } from '../data/properties';
import type { Method, Runner } from '../view/methods';
import { View } from '../view/view';
import type { Audience } from './audience';
import type { Edit } from './edit';

/** The views that came from one call of `observe`: one for each object, wherever it stands. */
export interface Family {
  readonly audience: Audience;
  viewOf(value: unknown): unknown;
  /** The view of a value that was reached as `holder[key]`. */
  childView(holder: object, key: unknown, value: unknown): unknown;
}

/** The observed view of an object, and the base of those of arrays, Maps and Sets. */
export class ObservedView extends View {
  constructor(
    source: object,
    readonly family: Family,
  ) {
    super(source);
  }

  /** An instance's shadow stays open for as long as it can, because it cannot be logged as one. */
  isExtensible(shadow: object): boolean {
    const { source } = this;
    if ((Array.isArray(source) || isPlain(source)) && !Reflect.isExtensible(source)) {
      this.preventExtensions(shadow);
    }
    return !this.closed;
  }

  protected override stores(part: object): boolean {
    return this.family.audience.graph.has(part);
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
    return this.family.audience.writeKeys(this.source, [pathKey(this.source, key)], apply);
  }

  /** A method that has to run on the data passes no trap, so its effect is found by comparing. */
  protected override method(key: Key, method: Method): Runner | undefined {
    const { source } = this;
    const call = super.method(key, method);
    if (!call || !this.runsOnSource()) return call;
    return (args) => {
      const before = new Map(fieldsOf(source));
      const compare = (): Edit[] =>
        [...new Map([...before, ...fieldsOf(source)]).keys()]
          .map((field): Edit => {
            const previous = before.has(field) ? before.get(field) : absent;
            return { keys: [field], previous, value: childAt(source, field) };
          })
          .filter((edit) => !Object.is(edit.previous, edit.value));
      return this.family.audience.write(source, undefined, () => call(args), compare);
    };
  }
}
