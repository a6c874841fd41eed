import { copyFault } from './copy-fault';
import { isLiteral, isObject } from './shape';

/**
 * The key of a method by which a class says how it is copied.
 *
 * A write calls the method and then assigns to the object that it returns, so setters run on the
 * copy. A class needs it if it has private fields, setters, or functions that are bound to `this`.
 *
 * @category Use other collections
 * @example
 * ```ts
 * import { set, shallowCopy } from '@pathlens/core';
 *
 * class Account {
 *   #balance = 0;
 *   get balance() {
 *     return this.#balance;
 *   }
 *   set balance(amount: number) {
 *     this.#balance = amount;
 *   }
 *   [shallowCopy]() {
 *     return Object.assign(new Account(), { balance: this.balance });
 *   }
 * }
 *
 * const account = new Account();
 * set(account, 'balance', 5).balance; // => 5
 * account.balance; // => 0
 * ```
 */
export const shallowCopy: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.shallowCopy');

type CopiesItself = { [shallowCopy](): unknown };

/** Rejects the write that needed a copy. */
export type RefuseCopy = (code: 'unsupported', reason: string) => never;

/** Whether its class has a `shallowCopy` method. A literal is copied as by a spread, whatever it has. */
export const copiesItself = (node: object): node is CopiesItself =>
  shallowCopy in node && !isLiteral(node);

/** Rejects a write whose copy would be wrong, and says what to do. */
export const refuseCopy = (refuse: RefuseCopy, fault: string): never =>
  refuse(
    'unsupported',
    `${fault}, so a copy would be wrong; replace it whole, use mutate, or give its class a shallowCopy method`,
  );

/** The copy that an instance makes of itself. */
export function ownCopyOf<T extends CopiesItself>(instance: T, refuse: RefuseCopy): T {
  const copy = instance[shallowCopy]();
  const isNew = isObject(copy) && copy !== instance;
  return isNew ? (copy as T) : refuse('unsupported', 'its shallowCopy must return a new object');
}

/** A copy of an instance: its class's own, or else what `copy` makes, if that would be right. */
export function copyInstance<T extends object>(
  instance: T,
  copy: (instance: T) => T,
  refuse: RefuseCopy,
): T {
  if (copiesItself(instance)) return ownCopyOf(instance, refuse);
  const fault = copyFault(instance);
  return fault ? refuseCopy(refuse, fault) : copy(instance);
}
