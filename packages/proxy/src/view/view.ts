import { usesPrivateState } from '@pathlens/core/adapter';
import { gettersNeedInstance } from '../data/getters';
import { isCollection } from '../data/kind';
import { isHidden, isVisible, type Key, setterOf, storeProperty } from '../data/properties';
import { toRaw, views } from '../data/raw';
import { type Stored, strip } from '../data/strip';
import { invoke, type Method, methodOver, type Runner } from './methods';

// A proxy may not differ from its target in a frozen property, yet a view has to hand out views of
// such properties. So its target is a shadow, which holds only what the language checks against.

const INSPECT: symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** Consoles show a proxy's target: Node is sent on to the data, and a browser lists it. */
function shadowOf(source: object): object {
  const shadow: Record<Key, unknown> = Array.isArray(source) ? ([] as never) : {};
  shadow.data = source;
  shadow[INSPECT] = () => toRaw(source);
  return shadow;
}

const SEARCHES: readonly Key[] = ['includes', 'indexOf', 'lastIndexOf'];

/** The traps that all views share. A subclass says how it differs through the hooks. */
export abstract class View implements ProxyHandler<object> {
  readonly proxy: object;
  /** Whether the shadow takes no more keys, and so has to match the source key for key. */
  protected closed = false;
  /**
   * The values of read-only, non-configurable properties defined through the view. A proxy must
   * return them exactly as they were given.
   */
  private pinned?: Map<Key, unknown>;
  private methods?: Map<Method, Method>;
  /** Whether the source is another view, which then does the work. */
  private readonly isOverView: boolean;
  /** Whether getters have the source as `this`. It is worked out at the first read. */
  private readsOnSource: boolean | undefined = undefined;

  constructor(
    readonly source: object,
    private readonly stored?: Stored,
  ) {
    this.isOverView = views.has(source);
    this.proxy = new Proxy(shadowOf(source), this);
    views.set(this.proxy, this);
  }

  /** The value with every view in it replaced by its data. */
  protected strip(value: unknown): unknown {
    return strip(value, this.stored);
  }

  /** What is handed out for a child. */
  protected abstract child(key: Key, value: unknown): unknown;
  /** Translates the key that was written into the source's. */
  protected keyFor(name: Key): Key {
    return name;
  }
  /** What is handed out for an absent key. */
  protected missing?(key: Key): unknown;
  /** Told of each read of a present key. */
  protected seen?(key: Key, value: unknown): void;
  /** Surrounds each write of a key. */
  protected write(_key: Key, _value: unknown, apply: () => boolean): boolean {
    return apply();
  }
  /** How an inherited method is run, unless it can simply be called on the view. */
  protected method(key: Key, method: Method): Runner | undefined {
    const { source, proxy } = this;
    if (Array.isArray(source) && SEARCHES.includes(key)) {
      return ([wanted, ...rest]) => invoke(method, toRaw(source), [toRaw(wanted), ...rest]);
    }
    if (!this.runsOnSource(method)) return undefined;
    return (args) => {
      const data = args.map((arg) => this.strip(arg));
      const result = this.onSource(method, args, () => invoke(method, source, data));
      return result === source ? proxy : result;
    };
  }
  /** Whether a method or a setter gets the source as `this`, rather than the view. With none: a getter. */
  protected runsOnSource(member?: unknown): boolean {
    const { source } = this;
    const needsInstance = member ? usesPrivateState(source, member) : gettersNeedInstance(source);
    return needsInstance || isCollection(source);
  }
  /** Surrounds each call of such a method or setter. */
  protected onSource(_member: Method, _args: readonly unknown[], call: () => unknown): unknown {
    return call();
  }

  get(shadow: object, name: Key, receiver: object): unknown {
    const { source } = this;
    const key = this.keyFor(name);
    this.readsOnSource ??= this.isOverView || this.runsOnSource();
    const value: unknown =
      !this.isOverView && isHidden(source, key)
        ? undefined
        : Reflect.get(source, key, this.readsOnSource ? source : receiver);
    if (value === undefined && this.missing && !this.has(shadow, key)) return this.missing(key);
    if (typeof value === 'function' && key in source && !Object.hasOwn(source, key)) {
      return key === 'constructor' ? value : this.cachedMethod(key, value as Method);
    }
    this.seen?.(key, value);
    return this.handOut(key, value);
  }

  set(shadow: object, name: Key, value: unknown, receiver: object): boolean {
    const { source, proxy } = this;
    const key = this.keyFor(name);
    // An object that inherits from the view takes the property itself.
    if (receiver !== proxy && Object.prototype.isPrototypeOf.call(proxy, receiver)) {
      return Reflect.set(source, key, value, receiver);
    }
    const done = this.write(key, value, () => this.assign(key, value, receiver));
    this.mirror(shadow, key);
    return done;
  }

  defineProperty(shadow: object, name: Key, given: PropertyDescriptor): boolean {
    const { source } = this;
    const key = this.keyFor(name);
    if (key !== name && given.configurable === false) return false;
    const stored = 'value' in given ? { ...given, value: this.strip(given.value) } : given;
    const define = (): boolean => Reflect.defineProperty(source, key, stored);
    if (!this.write(key, given.value, define)) return false;
    const found = Reflect.getOwnPropertyDescriptor(source, key);
    if ('value' in given && found?.writable === false && !found.configurable) {
      this.pinned ??= new Map();
      if (!this.pinned.has(key)) this.pinned.set(key, given.value);
    }
    this.getOwnPropertyDescriptor(shadow, key);
    return true;
  }

  deleteProperty(shadow: object, name: Key): boolean {
    const key = this.keyFor(name);
    const done = this.write(key, undefined, () => Reflect.deleteProperty(this.source, key));
    this.mirror(shadow, key);
    return done;
  }

  has(shadow: object, name: Key): boolean {
    const found = isVisible(this.source, this.keyFor(name));
    if (!found) this.mirror(shadow, name);
    return found;
  }

  ownKeys(shadow: object): Key[] {
    for (const key of Reflect.ownKeys(shadow)) this.mirror(shadow, key);
    return Reflect.ownKeys(this.source);
  }

  getOwnPropertyDescriptor(shadow: object, name: Key): PropertyDescriptor | undefined {
    const key = this.keyFor(name);
    const found = Reflect.getOwnPropertyDescriptor(this.source, key);
    if (this.closed && !(found && Object.hasOwn(shadow, name))) {
      Reflect.deleteProperty(shadow, name);
      return undefined;
    }
    if (!found) return undefined;
    if ('value' in found) found.value = this.handOut(key, found.value);
    if (key !== name) found.configurable = true;
    if (this.closed || !found.configurable) Reflect.defineProperty(shadow, name, found);
    return found;
  }

  getPrototypeOf(): object | null {
    return Reflect.getPrototypeOf(this.source);
  }

  setPrototypeOf(_: object, prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.source, toRaw(prototype));
  }

  preventExtensions(shadow: object): boolean {
    if (!Reflect.preventExtensions(this.source)) return false;
    if (this.closed) return true;
    for (const key of Reflect.ownKeys(shadow)) Reflect.deleteProperty(shadow, key);
    for (const key of Reflect.ownKeys(this.source)) {
      Reflect.defineProperty(shadow, key, this.getOwnPropertyDescriptor(shadow, key) ?? {});
    }
    this.closed = true;
    return Reflect.preventExtensions(Object.setPrototypeOf(shadow, this.getPrototypeOf()));
  }

  /** Brings a closed shadow up to date at a key. */
  private mirror(shadow: object, name: Key): void {
    if (this.closed) this.getOwnPropertyDescriptor(shadow, name);
  }

  private assign(key: Key, given: unknown, receiver: object): boolean {
    const { source } = this;
    if (this.isOverView) return Reflect.set(source, key, given);
    const value = this.strip(given);
    // Fast path: most writes are of a field that is there, which saves asking the prototypes.
    if (Object.getOwnPropertyDescriptor(source, key)?.writable && key !== 'length') {
      (source as Record<Key, unknown>)[key] = value;
      return true;
    }
    const setter = setterOf(source, key);
    if (!setter) return storeProperty(source, key, value);
    if (!this.runsOnSource(setter)) return Reflect.set(source, key, value, receiver);
    return this.onSource(setter as Method, [given], () =>
      Reflect.set(source, key, value),
    ) as boolean;
  }

  private handOut(key: Key, value: unknown): unknown {
    return this.pinned?.has(key) ? this.pinned.get(key) : this.child(key, value);
  }

  private cachedMethod(key: Key, method: Method): Method {
    this.methods ??= new Map();
    let cached = this.methods.get(method);
    if (!cached) {
      const run = this.method(key, method);
      cached = run ? methodOver(this.source, key, run) : method;
      this.methods.set(method, cached);
    }
    return cached;
  }
}
