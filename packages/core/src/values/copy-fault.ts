import { hasPrivateState } from './private-state';
import { isError } from './shape';
import { codeOf } from './source';

/** An arrow function that uses `this`, or any function that uses one of its usual other names. */
const USES_OUTER_THIS = /^(async )?(\(|\S+ = >).* this\b|[^.] (_this\d*|self|that) \./;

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
export const isBound = (method: CallableFunction): boolean =>
  String(method.name).startsWith('bound ') ||
  // Most functions have none of these words, and a look at the text saves reading their code.
  (/this|self|that/.test(Function.prototype.toString.call(method)) &&
    USES_OUTER_THIS.test(codeOf(method)));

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
    if (typeof value === 'function' && isBound(value)) {
      return `its function '${String(key)}' is bound to the original`;
    }
  }
  return undefined;
}
