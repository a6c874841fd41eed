/**
 * One change, as `onChange` receives it. Its values are data, never views.
 *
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
