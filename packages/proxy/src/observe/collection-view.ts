import { absent } from '@pathlens/core';
import { isMap } from '../data/kind';
import type { Key } from '../data/properties';
import { toRaw } from '../data/raw';
import type { Method, Runner } from '../view/methods';
import { watchKeys, watchWhole } from './edit';
import { ObservedView } from './observed-view';

/** The observed view of a Map or a Set. As in core, a Set's member is its own key. */
export class CollectionView extends ObservedView {
  declare readonly source: Map<unknown, unknown> | Set<unknown>;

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
      case 'clear':
        return (given) => {
          const args = name === 'delete' ? given.map(toRaw) : given.map(this.strip);
          const watch = name === 'clear' ? watchWhole(source) : watchKeys(source, [args[0]]);
          const result = audience.write(watch, () => method.apply(source, args));
          return result === source ? proxy : result;
        };
      case 'forEach':
        return ([callback, self]) => {
          for (const [key, value] of this.each('entries') as Iterable<unknown[]>) {
            (callback as Method).call(self, value, key, proxy);
          }
        };
      case 'entries':
      case 'values':
      case 'keys':
        return () => this.each(name);
      case Symbol.iterator:
        return () => this.each(isMap(source) ? 'entries' : 'values');
      default:
        return super.method(name, method);
    }
  }

  private *each(part: 'entries' | 'values' | 'keys'): Iterable<unknown> {
    const { source, family } = this;
    const readsValues = part !== 'keys' || !isMap(source);
    for (const [key, value] of source.entries()) {
      if (readsValues) family.audience.read(source, key, value);
      const shown = readsValues ? family.childView(source, key, value) : family.viewOf(key);
      yield part === 'entries' ? [family.viewOf(key), shown] : shown;
    }
  }
}
