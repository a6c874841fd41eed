import { absent } from '@pathlens/core';
import { isMap } from '../data/kind';
import type { Key } from '../data/properties';
import { toRaw } from '../data/raw';
import type { Method, Runner } from '../view/methods';
import { ObservedView } from './observed-view';
import { ContentsWatch, KeysWatch, type Watch, watchWhole } from './watch';

/** The observed view of a Map or a Set. As in core, a Set's member is its own key. */
export class CollectionView extends ObservedView {
  declare readonly source: Map<unknown, unknown> | Set<unknown>;

  protected override method(name: Key, method: Method): Runner | undefined {
    const { source, node, proxy } = this;
    const { audience, reporter } = this.family;
    switch (name) {
      case 'has':
        return ([key]) => method.call(source, toRaw(key));
      case 'get':
        return ([given]) => {
          const key = toRaw(given);
          const value = method.call(source, key);
          audience.read(node, key, source.has(key) ? value : absent);
          return this.family.childView(node, key, value);
        };
      case 'set':
      case 'add':
      case 'delete':
      case 'clear':
        return (given) => {
          const args = name === 'delete' ? given.map(toRaw) : given.map((arg) => this.strip(arg));
          const result = reporter.write(this.watchFor(name, method, args[0]), () =>
            method.apply(source, args),
          );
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

  private watchFor(name: Key, method: Method, key: unknown): Watch {
    if (name === 'clear') return watchWhole(this.node);
    // A subclass's own method may respell the key, or drop other entries to make room.
    const isBuiltIn = [Map, Set].some(({ prototype }) => Reflect.get(prototype, name) === method);
    return isBuiltIn ? new KeysWatch(this.node, [key]) : new ContentsWatch(this.node);
  }

  private *each(part: 'entries' | 'values' | 'keys'): Iterable<unknown> {
    const { source, node, family } = this;
    const readsValues = part !== 'keys' || !isMap(source);
    for (const [key, value] of source.entries()) {
      if (readsValues) family.audience.read(node, key, value);
      const shown = readsValues ? family.childView(node, key, value) : family.viewOf(key);
      yield part === 'entries' ? [family.viewOf(key), shown] : shown;
    }
  }
}
