/** Stands where lodash's declarations have `any`, so that the code which relies on it compiles. */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would break that code.
export type Loose = any;

/** Makes a parent for `setWith` and `updateWith`, or returns `undefined` for the usual one. */
export type Customizer<T> = (current: Loose, key: string, parent: T) => Loose;

export type Updater = (current: Loose) => Loose;
