import { absent } from '@pathlens/core';
import { isMap } from '../data/kind';
import type { Key } from '../data/properties';
import { toRaw } from '../data/raw';
import type { Method, Runner } from '../view/methods';
import { ObservedView } from './observed-view';

type Collection = Map<unknown, unknown> | Set<unknown>;

const copyOf = (collection: Collection): Collection =>
  isMap(collection) ? new Map(collection) : new Set(collection);

/** The observed view of a Map or a Set. As in core, a Set's member is its own key. */
export class CollectionView extends ObservedView {
  declare readonly source: Collection;

  protected override runsOnSource(): boolean {
    return true;
  }

  protected override method(name: Key, method: Method): Runner | undefined {
    const { source, proxy } = this;
    const { audience } = this.family;
    switch (name) {
      case 'has':
        return ([key]) => method.call(source, toRaw(key));
      case 'get':
        return ([given]) => {
          const key = toRaw(given);
          const value = method.call(source, key);
          audience.read(source, key, source.has(key) ? value : absent);
          return this.family.childView(source, key, value);
        };
      case 'set':
      case 'add':
      case 'delete':
        return (given) => {
          const args = name === 'delete' ? given.map(toRaw) : given.map(this.strip);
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
        return ([callback, self]) => {
          for (const [key, value] of this.each((entry) => entry)) {
            (callback as Method).call(self, value, key, proxy);
          }
        };
      case 'entries':
        return () => this.each((entry) => entry);
      case 'values':
        return () => this.each(([, value]) => value);
      case 'keys':
        return () => (isMap(source) ? this.keys() : this.each(([, value]) => value));
      case Symbol.iterator:
        return () => this.each((entry) => (isMap(source) ? entry : entry[1]));
      default:
        return super.method(name, method);
    }
  }

  private *each<T>(part: (entry: [unknown, unknown]) => T): Iterable<T> {
    const { source, family } = this;
    for (const [key, value] of source.entries()) {
      family.audience.read(source, key, value);
      yield part([family.viewOf(key), family.childView(source, key, value)]);
    }
  }

  private *keys(): Iterable<unknown> {
    for (const key of this.source.keys()) yield this.family.viewOf(key);
  }
}
