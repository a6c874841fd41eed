import { hasProperties, refuse } from './data/kind';
import { isProbe, type Key, pathKey } from './data/properties';
import { isObject, views } from './data/raw';
import type { WithFallback } from './types/views';
import { Layer } from './view/layer';

type Fallback = (keys: (string | number)[]) => unknown;

const MOST_KEYS = 100;

/** One view for each route, since the fallback's answer depends on the keys that led to it. */
class FallbackView extends Layer {
  private below: WeakMap<object, Map<Key, object>> | undefined = undefined;

  constructor(
    source: object,
    private readonly fallback: Fallback,
    private readonly above?: { readonly view: FallbackView; readonly key: string },
  ) {
    super(source);
  }

  over(source: object): object {
    return new FallbackView(source, this.fallback, this.above).proxy;
  }

  /**
   * Core asks for a descriptor before it reads, so the fallback's answer gets one. It is not
   * enumerable, which keeps the answer out of copies.
   */
  override getOwnPropertyDescriptor(shadow: object, key: Key): PropertyDescriptor | undefined {
    const found = super.getOwnPropertyDescriptor(shadow, key);
    if (found || this.closed || this.has(shadow, key)) return found;
    const value = this.missing(key);
    return value === undefined ? undefined : { value, writable: true, configurable: true };
  }

  protected override missing(key: Key): unknown {
    const { source, fallback } = this;
    const last = pathKey(source, key);
    if (isProbe(key) || (Array.isArray(source) && typeof last !== 'number')) return undefined;
    const keys = [last];
    for (let step = this.above; step; step = step.view.above) {
      keys.push(pathKey(step.view.source, step.key));
    }
    return this.child(key, fallback(keys.reverse() as (string | number)[]));
  }

  protected child(key: Key, value: unknown): unknown {
    if (!isObject(value)) return value;
    const remembered = this.below?.get(value)?.get(key);
    if (remembered) return remembered;
    if (typeof key === 'symbol' || !hasProperties(value)) return value;
    this.below ??= new WeakMap();
    const known = views.get(value);
    if (known instanceof FallbackView && known.fallback === this.fallback) return value;
    const byKey = this.below.get(value) ?? new Map<Key, object>();
    const view =
      this.enclosing(value) ?? new FallbackView(value, this.fallback, { view: this, key }).proxy;
    // A fallback may give one object for endless keys, so only so many of its views are remembered.
    if (byKey.size < MOST_KEYS || Object.hasOwn(this.source, key)) byKey.set(key, view);
    this.below.set(value, byKey);
    return view;
  }

  /** A cycle in the data stays a cycle in the view, where walkers can detect it. */
  private enclosing(source: object): object | undefined {
    let view: FallbackView | undefined = this;
    while (view && view.source !== source) view = view.above?.view;
    return view?.proxy;
  }
}

/**
 * A live view that answers for an absent key, at any depth, with `fallback(keys)`.
 *
 * The answer is not stored. If it is an object, its absent keys use the same function.
 *
 * The function is not asked about a key that holds `undefined` or `null`, a symbol, `then`,
 * `toJSON`, an inherited method such as `toString`, or an array's keys other than indexes. So a
 * view works with `await` and `JSON.stringify`.
 *
 * `in`, `Object.keys` and spreading see only the data. The operations and `Object.hasOwn` also see
 * the fallback's answer, unless it is `undefined`.
 *
 * @param object An object or an array.
 * @param fallback A function of the keys that lead to the absent value.
 * @returns A view that stands in for the object.
 * @category Make a live view
 * @example
 * ```ts
 * import { withFallback } from '@pathlens/proxy';
 *
 * const text = withFallback({ menu: { open: 'Ouvrir' } }, (keys) =>
 *   keys.join('.'),
 * );
 * [text.menu.open, text.menu.close]; // => ['Ouvrir', 'menu.close']
 * ```
 */
export function withFallback<T extends object, F>(
  object: T,
  fallback: (keys: (string | number)[]) => F,
): WithFallback<T, F> {
  if (!hasProperties(object)) refuse('withFallback takes an object or an array', object);
  if (typeof fallback !== 'function') {
    refuse('The fallback must be a function', fallback, 'unsupported');
  }
  return new FallbackView(object, fallback).proxy as WithFallback<T, F>;
}
