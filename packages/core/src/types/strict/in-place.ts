import type { Adapted, Twin } from '../children';
import type { IsStrict } from './settings';

// `mutate` gives its writers a marked source type. So each writer learns that it runs in place the
// way that it learns the data's type, from where it stands, and that holds inside a `batch` too.

/** The mark is a symbol, which no wildcard lists, and optional, so that any `S` has it. */
declare const original: unique symbol;

export interface InPlaceMark<S> {
  readonly [original]?: S;
}

/**
 * `S`, as the source of a write in place. A type with no keys takes any path, and must gain none.
 * It is a lookup, which the compiler can also assign to where `S` is a type parameter.
 */
export type InPlace<S> = IsStrict extends true
  ? S & { keyed: InPlaceMark<S>; keyless: unknown }[Keyed<S>]
  : S;

type Keyed<S> = S extends unknown ? ([keyof S] extends [never] ? 'keyless' : 'keyed') : never;

/** `[the data's own type, whether it is written in place]`. */
export type Unmarked<S> = 0 extends 1 & S
  ? [S, false]
  : [S] extends [InPlaceMark<infer Own>]
    ? unknown extends Own
      ? [S, false]
      : [Own, true]
    : [S, false];

/** Whether TypeScript would refuse to assign to `Key` in a `Holder`. */
export type IsReadonly<Holder, Key> = Holder extends readonly unknown[]
  ? Holder extends unknown[]
    ? false
    : true
  : Holder extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Holder extends { clear: unknown }
      ? false
      : true
    : IsFrozen<{
        [K in keyof Holder as Key | Twin<Key> extends infer Name ? Reaching<Name, K> : never]: 0;
      }>;

type Reaching<Name, K> = Name extends K ? K : K extends Name ? K : never;

/** Assignability ignores `readonly`. Only the compiler's test for identical types sees it. */
type IsFrozen<T> =
  (<U>() => U extends T ? 1 : 0) extends <U>() => U extends { -readonly [K in keyof T]: 0 } ? 1 : 0
    ? false
    : true;

/** Whether `T` may be an adapter's collection, which is replaced in its holder and never changed. */
export type IsReplaced<T> = true extends (
  T extends object
    ? [Adapted<T>] extends [never]
      ? false
      : true
    : false
)
  ? true
  : false;
