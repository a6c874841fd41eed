import { hasProperties, refuse } from './data/kind';
import { isProbe, isVisible, type Key } from './data/properties';
import { isObject, toRaw } from './data/raw';
import { Spellings } from './data/spellings';
import type { IgnoringCase } from './types/views';
import { Layer } from './view/layer';

/** Core's writes ask under this key how the data spells a key, so that a copy gets no second one. */
const SPELLING: symbol = /* @__PURE__ */ Symbol.for('pathlens.spelling');

class CaselessView extends Layer {
  private readonly data: object = toRaw(this.source);
  private readonly spellings: Spellings = new Spellings(this.data);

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
    if (!isObject(value)) return value;
    return this.family.get(value) ?? (hasProperties(value) ? this.over(value) : value);
  }

  override get(shadow: object, name: Key, receiver: object): unknown {
    if (name === SPELLING) return (key: Key): Key => this.keyFor(key);
    const value = super.get(shadow, name, receiver);
    // Core's fast paths do not ask for a key's spelling, but they skip any object that has a tag.
    // 'Object' is a tag that changes nothing else.
    return name === Symbol.toStringTag && !Array.isArray(this.source) ? (value ?? 'Object') : value;
  }

  protected override write(key: Key, _: unknown, apply: () => boolean): boolean {
    this.spellings.writing(key);
    return apply();
  }

  protected override keyFor(name: Key): Key {
    const { data } = this;
    if (typeof name !== 'string' || Array.isArray(data) || isVisible(data, name)) return name;
    const key = this.spellings.of(name) ?? name;
    // A method called `Then` must not turn the view into a promise.
    return isProbe(name) && typeof Reflect.get(data, key) === 'function' ? name : key;
  }
}

/**
 * A live view whose keys can be read, assigned and deleted in any letter case, at every depth.
 *
 * It looks for the exact key, and then for the first key that differs only in case. If there is
 * neither, a write adds the key as you spelled it. `Object.keys` and JSON keep the data's spelling.
 * A write such as `set` returns a plain copy, so only the first write of a `batch` ignores case.
 *
 * The type knows `ZipCode`, `zipCode`, `zipcode` and `ZIPCODE`, and any other spelling is
 * `unknown`. To assign a whole object, give it that type too: `view.address = ignoreCase(address)`.
 *
 * A key that is not found exactly costs a search of that object's keys. While you fill an object
 * that has over 100 keys, the view remembers them, so that filling stays quick. If the same
 * synchronous code also adds a key to the original, the view may find that key only by its exact
 * spelling.
 *
 * @param object An object or an array.
 * @returns A view that stands in for the object.
 * @category Make a live view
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
