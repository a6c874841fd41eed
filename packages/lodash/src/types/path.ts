/** One key of a path. */
export type PropertyName = string | number | symbol;

export type Many<T> = T | readonly T[];

/**
 * A path as lodash takes it: a string such as `'a[0].b'`, one key, or an array of keys.
 *
 * @example
 * ```ts
 * import { has, type PropertyPath } from '@pathlens/lodash';
 *
 * const required: PropertyPath[] = ['db.host', ['db', 'port']];
 * required.map((path) => has({ db: { port: 1 } }, path)); // => [false, true]
 * ```
 */
export type PropertyPath = Many<PropertyName>;

export type Maybe<T> = T | null | undefined;

export type ByNumber<T> = {
  [index: number]: T;
};

export type ByName<T> = {
  [key: string]: T;
};
