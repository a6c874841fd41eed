/**
 * One change, as `onChange` receives it. Its values are data, never views.
 *
 * A new key has no `previous`, and a deleted key has no `value`. So `'value' in change` tells a
 * deletion from an assignment of `undefined`. Values are compared by `Object.is`, and
 * `formatPath(keys)` prints the keys.
 *
 * - An assignment, `delete`, `Object.defineProperty`, and a Map's `set` and `delete` report the
 *   key. An array's index is a number.
 * - `push` and `pop` report the index, with one change for each element.
 * - `shift`, `unshift`, `splice`, `sort`, `reverse`, `fill`, `copyWithin` and assigning `length`
 *   report the array, with shallow copies of it. `mutate` changes a list's length with `splice`.
 * - A Set's `add` and `delete` report the member, which is also the last key.
 * - `clear` reports the Map or Set, and a Date's setters report the Date, with copies of it.
 * - A setter reports what it assigns. Then it reports its own key, if the getter's value changed.
 *
 * @category Make a live view
 * @example
 * ```ts
 * import { type Change, observe } from '@pathlens/proxy';
 *
 * const log: Change[] = [];
 * observe([1], { onChange: (change) => log.push(change) }).push(2);
 * log; // => [{ keys: [1], value: 2 }]
 * ```
 */
export interface Change<V = unknown> {
  /** The key array from the observed object to what changed. */
  keys: unknown[];
  /** What was there. Left out when the key is new. */
  previous?: V;
  /** What is there now. Left out when the key is gone. */
  value?: V;
}

/**
 * One read, as `onRead` receives it. Its value is data, never a view.
 *
 * `onRead` hears each step of a nested read, so `view.db.port` reports `db` and then `db.port`. A
 * read of an absent key has no `value`. A Map or a Set reports the entries that `get` and iteration
 * hand out.
 *
 * It does not hear methods, symbols, `in`, `has`, `Object.keys`, `includes` or `indexOf`, nor what
 * `onRead` itself reads.
 *
 * @category Make a live view
 * @example
 * ```ts
 * import { observe, type Read } from '@pathlens/proxy';
 *
 * const log: Read[] = [];
 * observe({ n: 1 }, { onRead: (read) => log.push(read) }).n;
 * log; // => [{ keys: ['n'], value: 1 }]
 * ```
 */
export interface Read<V = unknown> {
  /** The key array from the observed object to what was read. */
  keys: unknown[];
  /** What was found. Left out when the key is absent. */
  value?: V;
}

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** What a listener on a focus hears. Inside an object, that can be anything. */
export type Heard<Focus> = [Focus] extends [never]
  ? unknown
  : [Focus] extends [Primitive]
    ? Focus
    : unknown;
