import type { Key } from '../data/properties';
import { toRaw, views } from '../data/raw';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A method as a view runs it. Its arguments stay in a list: spread twice, many would overflow the stack. */
export type Runner = (args: unknown[]) => unknown;

const runners: WeakMap<Method, Runner> = /* @__PURE__ */ new WeakMap();

/** The function that a view of `source` hands out. Called on other data, it is that data's method. */
export function methodOver(source: object, key: Key, run: Runner): Method {
  function method(this: unknown, ...args: unknown[]): unknown {
    if (this === undefined || toRaw(this) === toRaw(source)) return run(args);
    const owner = views.has(this as object) && key in (this as object) ? this : toRaw(source);
    return invoke(Reflect.get(owner as object, key), this, args);
  }
  runners.set(method, run);
  return method;
}

/** Calls a method, which may be another view's. */
export function invoke(method: Method, self: unknown, args: unknown[]): unknown {
  const run = runners.get(method);
  return run ? run(args) : method.apply(self, args);
}

/** Whether it names a method that changes an array. */
export const isMutator = (key: Key): boolean =>
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/.test(String(key));

/** Wraps such a method, so that each element that it hands out, or its array, first passes `show`. */
export function showing(key: Key, show: (value: unknown) => unknown, run: Runner): Runner {
  return (args) => {
    const [order] = args;
    const compares = key === 'sort' && typeof order === 'function';
    const result = run(compares ? [(a: unknown, b: unknown) => order(show(a), show(b))] : args);
    return key === 'splice' ? (result as unknown[]).map((element) => show(element)) : show(result);
  };
}
