import { hasPrivateState } from './private-state';
import { isError } from './shape';
import { classTest, compact, sourceOf, withoutAliases } from './source';

/** An arrow function with `this`, unless a word follows, as in a message about "this field". */
const ARROW_WITH_THIS = /^(async\s*)?(\(|[\w$]+\s*=>).*\bthis\b(?! (?!in)[a-z])/s;
/** One of the usual other names for an outer `this`. */
const OUTER_THIS = /[^.\w$](_this\d*|self|that)\.[\w$#]/;

// The result of a call such as `debounce(()=>this.save())` or `bindAll(this)` does not show what it calls.
const PASSES_ARROW_WITH_THIS =
  /\((async ?)?([\w$]+|\([^()]*\))=>(\{.*|([^;)]|\([^()]*\))*)\bthis[^\w ]/;
const BINDS_THIS = /bind\w*\(this\b/i;

/** Whether its constructor makes functions that may be bound without showing it. */
const hidesBinding: (instance: object) => boolean = /* @__PURE__ */ classTest(({ setup }) => {
  const code = compact(setup);
  return (
    PASSES_ARROW_WITH_THIS.test(code) || BINDS_THIS.test(code) || withoutAliases(code) !== code
  );
});

/**
 * Whether a function works on one object, whichever it is called on: it is bound, or it is an arrow
 * function that uses `this`.
 *
 * @param method Any function.
 * @category Adapters
 * @example
 * ```ts
 * import { isBound } from '@pathlens/core/adapter';
 *
 * [Math.max.bind(null), Math.max].map(isBound); // => [true, false]
 * ```
 */
export function isBound(method: CallableFunction): boolean {
  const source = sourceOf(method);
  return (
    String(method.name).startsWith('bound ') ||
    ARROW_WITH_THIS.test(source) ||
    OUTER_THIS.test(source)
  );
}

/**
 * Why a copy of an instance's own fields would not behave as the instance does, if it would not.
 * It runs none of the class's code.
 *
 * @param instance An instance of a class.
 * @category Adapters
 * @example
 * ```ts
 * import { copyFault } from '@pathlens/core/adapter';
 *
 * class Button {
 *   clicks = 0;
 *   click = () => this.clicks++;
 * }
 * copyFault(new Button()); // => "its function 'click' is bound to the original"
 * copyFault(new Error()); // => undefined
 * ```
 */
export function copyFault(instance: object): string | undefined {
  if (hasPrivateState(instance)) return 'it has private state';
  for (const key of Reflect.ownKeys(instance)) {
    // Some engines keep an error's stack behind an accessor.
    if (key === 'stack' && isError(instance)) continue;
    const { get, set, value } = Object.getOwnPropertyDescriptor(
      instance,
      key,
    ) as PropertyDescriptor;
    if (get || set) return `'${String(key)}' is an accessor`;
    if (typeof value !== 'function' || key === 'constructor') continue;
    if (isBound(value)) return `its function '${String(key)}' is bound to the original`;
    if (hidesBinding(instance)) return `its function '${String(key)}' may be bound to the original`;
  }
  return undefined;
}
