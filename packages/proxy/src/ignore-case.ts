import { createOperations, keyIgnoreCase, type Operations } from '@pathlens/core';
import { isProbe, isVisible, type Key } from './data/properties';
import { toRaw } from './data/raw';
import { hasProperties, refuse } from './data/shape';
import type { IgnoringCase } from './types/views';
import { Layer } from './view/layer';

/** Reads each key as its own name, so that core picks the spelling and no getter runs. */
const names: Operations = /* @__PURE__ */ createOperations([
  {
    is: () => true,
    has: (node, key) => Object.hasOwn(node as object, key as Key),
    get: (_, key) => key,
    entries: (node) => Object.keys(node as object).map((key) => [key, key]),
  },
]);

class CaselessView extends Layer {
  constructor(
    source: object,
    private readonly family: WeakMap<object, object> = new WeakMap(),
  ) {
    super(source);
    family.set(source, this.proxy).set(this.proxy, this.proxy);
  }

  over(source: object): object {
    return this.family.get(source) ?? new CaselessView(source, this.family).proxy;
  }

  protected child(_: Key, value: unknown): unknown {
    return hasProperties(value) ? this.over(value) : value;
  }

  protected override keyFor(name: Key): Key {
    const data = toRaw(this.source);
    if (typeof name !== 'string' || Array.isArray(data) || isVisible(data, name)) return name;
    const key = (names.get(data as unknown, keyIgnoreCase(name)) as string | undefined) ?? name;
    // A method called `Then` must not turn the view into a promise.
    return isProbe(name) && typeof Reflect.get(data, key) === 'function' ? name : key;
  }
}

/**
 * A live view whose keys can be read, assigned and deleted in any letter case, at every depth.
 *
 * @example
 * ```ts
 * import { ignoreCase } from '@pathlens/proxy';
 *
 * const address = { ZipCode: 10 };
 * ignoreCase(address).ZIPCODE = 20;
 * address; // => { ZipCode: 20 }
 * ```
 */
export function ignoreCase<T extends object>(object: T): IgnoringCase<T> {
  if (!hasProperties(object)) refuse('ignoreCase takes an object or an array', object);
  return new CaselessView(object).proxy as IgnoringCase<T>;
}
