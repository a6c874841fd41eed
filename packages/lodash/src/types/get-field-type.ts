/** The keys of text that has no brackets. */
type Dotted<Text> = Text extends `${infer Key}.${infer Rest}` ? [Key, ...Dotted<Rest>] : [Text];

/** The keys before an opening bracket. A dot just before it adds none. */
type Before<Text> = Text extends '' ? [] : Dotted<Text extends `${infer Keys}.` ? Keys : Text>;

/** The keys after a closing bracket. A dot just after it adds none. */
type After<Text> = Text extends '' ? [] : Keys<Text extends `.${infer Rest}` ? Rest : Text>;

/** The keys from just inside an opening bracket on. */
type Bracketed<Text> = Text extends `'${infer Key}']${infer Rest}`
  ? [Key, ...After<Rest>]
  : Text extends `"${infer Key}"]${infer Rest}`
    ? [Key, ...After<Rest>]
    : Text extends `${infer Key}]${infer Rest}`
      ? [Key, ...After<Rest>]
      : Dotted<Text>;

type Keys<Text> = Text extends `${infer Head}[${infer Rest}`
  ? [...Before<Head>, ...Bracketed<Rest>]
  : Dotted<Text>;

/** The child at a key that spells a number. */
type Element<T, Key> = Key extends `${infer Index extends number}`
  ? Index extends keyof T
    ? T[Index]
    : undefined
  : undefined;

/** The child of each member of a union, and `undefined` for a member that has none. */
type Child<T, Key> = T extends object | string
  ? Key extends keyof T
    ? T[Key]
    : Element<T, Key>
  : undefined;

type Descend<T, Path> = 0 extends 1 & T
  ? T
  : Path extends [infer Key, ...infer Rest]
    ? Descend<Child<T, Key>, Rest>
    : T;

/**
 * What `get` finds at a path string. A path that the type does not have gives `undefined`.
 *
 * @example
 * ```ts
 * import type { GetFieldType } from '@pathlens/lodash';
 *
 * const name: GetFieldType<{ users: { name: string }[] }, 'users[0].name'> =
 *   'Ada';
 * name; // => 'Ada'
 * ```
 */
export type GetFieldType<T, Path> = Descend<T, Keys<Path>>;
