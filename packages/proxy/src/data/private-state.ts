// Private state is keyed by the instance, so a method that is called on a proxy cannot find it.
// The language offers no test for it but the class's source text.

const TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|(["'])(?:\\.|(?!\1).)*\1/g;

/** `this.#field`, or a WeakMap that is read by `this`. */
const WRITTEN = /\bthis\??\.#|\.get\(this\)/;

/** A name beside `this`, as in `helper(this, store` and `helper(store, this`. */
const BESIDE = /(?<![\w$.])[\w$]+\((?:this,\s*([\w$]+)|([\w$]+),\s*this)(?=\s*[,)])/g;

/** A call of two arguments whose result is dropped, which reads no field. */
const STATEMENT = /(?<=[{};,]\s*)[\w$]+\([\w$]+,\s*[\w$]+\)(?=\s*[;,}])/g;

const LITERAL = /^(\d|(null|undefined|true|false|arguments)$)/;

/** The source of each method of a class. */
function methodsIn(code: string): string[] {
  let depth = 0;
  const marked = code.replace(/[{}]/g, (brace) => {
    depth += brace === '{' ? 1 : -1;
    return brace === '}' && depth === 1 ? '}\0' : brace;
  });
  return marked.split('\0');
}

/**
 * A compiler turns a private field into a store outside the class, which a method names only beside
 * `this`. Unless the constructor names it too, a method that uses public fields just passes it on.
 */
function usesStore(method: string, _: number, methods: string[]): boolean {
  const maker = methods.find((each) => /(?<!\.)\bconstructor\s*\(/.test(each)) ?? '';
  const [filled, own] = [maker, method.replace(BESIDE, '')].map((code) => code.split(/[^\w$]/));
  return [...method.replace(STATEMENT, '').matchAll(BESIDE)]
    .map(([, after, before]) => after ?? before)
    .filter((name) => !own.includes(name) && !LITERAL.test(name))
    .some((name) => filled.includes(name) || !method.includes('this.'));
}

const verdicts: WeakMap<object, boolean> = /* @__PURE__ */ new WeakMap();

/** Whether the methods and accessors of `value` work only when `this` is `value` itself. */
export function hasPrivateState(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return false;
  let verdict = verdicts.get(prototype);
  if (verdict === undefined) {
    const type: unknown = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
    const code =
      typeof type === 'function' ? Function.prototype.toString.call(type).replace(TEXT, '') : '';
    verdict = WRITTEN.test(code) || methodsIn(code).some(usesStore) || hasPrivateState(prototype);
    verdicts.set(prototype, verdict);
  }
  return verdict;
}
