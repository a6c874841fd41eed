// Private state is keyed by the instance, so a method that is called on a proxy cannot find it.
// The language offers no test for it but the source text, which shows it in one of three forms:
// `this.#field`, `weakMap.get(this)`, or a compiler's `read(this, weakMap)`.
const PRIVATE = /\.#|\.(?:get|set|add)\(this[,)]|(?<![\w$.])[\w$]+\(this, ?[\w$]+[,)]/;

const verdicts: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** Whether the methods and accessors of `value` work only when `this` is `value` itself. */
export function hasPrivateState(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return false;
  let verdict = verdicts.get(prototype);
  if (verdict === undefined) {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    verdict =
      type === Map ||
      type === Set ||
      (typeof type === 'function' && PRIVATE.test(Function.prototype.toString.call(type))) ||
      hasPrivateState(prototype);
    verdicts.set(prototype, verdict);
  }
  return verdict;
}
