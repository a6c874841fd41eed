/**
 * The key of a method by which a class says how it is copied.
 *
 * A write calls the method and then assigns to the object that it returns, so setters run on the
 * copy. A class needs it if it has private fields, setters, or functions that are bound to `this`.
 *
 * @category Containers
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
