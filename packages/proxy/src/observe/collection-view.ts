import { absent } from '@pathlens/core';
import type { Key } from '../data/properties';
import { toRaw } from '../data/raw';
import { strip } from '../data/strip';
import type { Method } from '../view/view';
import { ObservedView } from './observed-view';

type Collection = Map<unknown, unknown> | Set<unknown>;

const copyOf = (collection: Collection): Collection =>
  collection instanceof Map ? new Map(collection) : new Set(collection);

/** The observed view of a Map or a Set. As in core, a Set's member is its own key. */
export class CollectionView extends ObservedView {
  declare readonly source: Collection;

  protected override method(name: Key, method: Method): Method {
    const { source, proxy } = this;
    const { audience } = this.family;
    switch (name) {
      case 'has':
        return (key) => method.call(source, toRaw(key));
      case 'get':
        return (given) => {
          const key = toRaw(given);
          const value = method.call(source, key);
          audience.read(source, key, source.has(key) ? value : absent);
          return this.family.childView(source, key, value);
        };
      case 'set':
      case 'add':
      case 'delete':
        return (...given) => {
          const args = name === 'delete' ? given.map(toRaw) : given.map(strip);
          const result = audience.writeKeys(source, [args[0]], () => method.apply(source, args));
          return result === source ? proxy : result;
        };
      case 'clear':
        return () => {
          const previous = copyOf(source);
          audience.write(
            source,
            undefined,
            () => method.call(source),
            () =>
              previous.size === source.size ? [] : [{ keys: [], previous, value: copyOf(source) }],
          );
        };
      case 'forEach':
        return (callback, self) => {
          for (const [key, value] of this.entries()) {
            (callback as Method).call(self, value, key, proxy);
          }
        };
      case 'entries':
        return () => this.entries();
      case 'values':
        return () => this.values();
      case 'keys':
        return () => (source instanceof Map ? this.keys() : this.values());
      case Symbol.iterator:
        return () => (source instanceof Map ? this.entries() : this.values());
      default:
        return super.method(name, method);
    }
  }

  private *entries(): Iterable<[unknown, unknown]> {
    const { source, family } = this;
    for (const [key, value] of source.entries()) {
      family.audience.read(source, key, value);
      yield [family.viewOf(key), family.childView(source, key, value)];
    }
  }

  private *keys(): Iterable<unknown> {
    for (const key of this.source.keys()) yield this.family.viewOf(key);
  }

  private *values(): Iterable<unknown> {
    for (const [, value] of this.entries()) yield value;
  }
}
