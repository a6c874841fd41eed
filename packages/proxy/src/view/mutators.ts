import type { Key } from '../data/properties';
import type { Runner } from './methods';

/** Whether it names a method that changes an array. */
export const isMutator = (key: Key): boolean =>
  typeof key === 'string' &&
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/.test(key);

/** Wraps such a method, so that each element that it hands out, or its array, first passes `show`. */
export function showing(key: Key, show: (value: unknown) => unknown, run: Runner): Runner {
  return (args) => {
    const [order] = args;
    const compares = key === 'sort' && typeof order === 'function';
    const result = run(compares ? [(a: unknown, b: unknown) => order(show(a), show(b))] : args);
    return key === 'splice' ? (result as unknown[]).map((element) => show(element)) : show(result);
  };
}
