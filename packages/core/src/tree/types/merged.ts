import type { ChildOf, KeyOf } from '../../types/children';
import type { IsOne, IsRequired } from '../../types/keys';
import type { Adapted, Flat, IsOpaque, Keyless } from '../../types/shapes';
import type { IsWide } from '../../types/tokens';
import type { WriteAt } from '../../types/writes/value';
import type { Atom, Holding } from './sparse';

export type KeysMode = 'all' | 'existing' | 'missing';

export type ArraysMode = 'replace' | 'concat' | 'merge';

type AnyMap = ReadonlyMap<unknown, unknown>;

/**
 * A patch that is sure to leave a `T`. It may hold a part of an object that is sure to be there. One
 * that may be missing, or may be another member of a union, it must hold whole.
 */
export type Update<T> = [T] extends [object]
  ? [Extract<T, Atom | Keyless | AnyMap>] extends [never]
    ? [IsOne<T>] extends [true]
      ? { [K in keyof T]?: IsRequired<T, K> extends true ? Update<T[K]> : Whole<T[K]> }
      : Whole<T> | { [K in keyof T & string]?: Extract<WriteAt<T, [K]>, Atom> }
    : Whole<T>
  : Whole<T>;

/** `T`, unless merging one member of a union into another could leave neither. */
type Whole<T> = [Value<T, T, 'all', 'replace'>] extends [T] ? T : Extract<T, Atom | Keyless>;

/** Whether a type is a class with a private member, which is how a type shows an instance. */
type IsNominal<T> = T extends Atom | Keyless | AnyMap
  ? false
  : [Adapted<T>] extends [never]
    ? Flat<T> extends T
      ? false
      : true
    : false;

type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;

/** The type that `merge` returns. It is `S` itself where the patch adds nothing to that type. */
export type Merged<S, P, Keys, Arrays> =
  true extends IsOpaque<S>
    ? unknown
    : true extends IsOpaque<P>
      ? 0 extends 1 & P
        ? S
        : unknown
      : [Same<P, Update<S>>, Arrays] extends [true, 'replace']
        ? S
        : true extends IsNominal<S>
          ? KeepingClass<S, Value<Flat<S>, Opened<P>, Keys, Arrays>>
          : OrNamed<S, Value<S, Opened<P>, Keys, Arrays>>;

/** `Merged`. A wrong call without the data has no patch here, and fits where it stands. */
export type MergeResult<S, P, Keys, Arrays, Given> = [Given] extends [never]
  ? (data: unknown) => never
  : Merged<S, P, Keys, Arrays>;

/** The roots are entered, whatever their class. */
type Opened<P> = true extends IsNominal<P> ? Flat<P> : P;

type KeepingClass<S, Result> =
  Same<Flat<S>, Result> extends true ? S : [Result] extends [Flat<S>] ? S & Result : Result;

type OrNamed<S, Result> = Same<S, Result> extends true ? S : Result;

/** One value of the data against one of the patch, for each member of either union.
 * A replacement that fits the declared type keeps that type. */
type Value<S, P, Keys, Arrays> = unknown extends P
  ? unknown
  : P extends undefined
    ? S
    : unknown extends S
      ? P extends Atom
        ? Chosen<S, P, Keys>
        : unknown
      : P extends Atom | (Arrays extends 'replace' ? Keyless : never)
        ? Chosen<S, P extends S ? Exclude<S, undefined> : P, Keys>
        : S extends unknown
          ? true extends
              | (S extends Atom ? true : false)
              | (Keys extends 'existing' ? false : IsNominal<P>)
            ? Chosen<S, P, Keys>
            : [Adapted<S>] extends [never]
              ? true extends IsNominal<S>
                ? KeepingClass<S, Branches<Flat<S>, P, Keys, Arrays>>
                : Branches<S, P, Keys, Arrays>
              : S
          : never;

/** Of two values that do not merge, the one that stays. */
type Chosen<S, P, Keys> = Keys extends 'missing' ? (S extends undefined ? P : S) : P;

type Branches<S, P, Keys, Arrays> = S extends Keyless
  ? P extends Keyless
    ? Holding<S, Arrays extends 'merge' ? AnyChild<S, P, Keys, Arrays> : ChildOf<S> | ChildOf<P>>
    : Chosen<S, P, Keys>
  : P extends Keyless
    ? Chosen<S, P, Keys>
    : S extends AnyMap
      ? Map<KeyOf<S> | KeyOf<P>, AnyChild<S, P, Keys, Arrays>>
      : P extends AnyMap
        ? Record<string, AnyChild<S, P, Keys, Arrays>>
        : Fields<S, P, Keys, Arrays>;

/** A child where it is not known which keys meet. */
type AnyChild<S, P, Keys, Arrays> =
  | ChildOf<S>
  | (Keys extends 'existing' ? never : Exclude<ChildOf<P>, undefined>)
  | Value<ChildOf<S>, ChildOf<P>, Keys, Arrays>;

/** The value at a key, or `undefined` where there may be none. */
type At<T, K> = K extends keyof T
  ? T[K] | (IsRequired<T, K> extends true ? never : undefined)
  : undefined;

/** The keys that the patch always writes. */
type Written<P, Keys> = Keys extends 'existing'
  ? never
  : keyof { [K in keyof P as undefined extends At<P, K> ? never : K]: 0 };

type Fields<S, P, Keys, Arrays, Sure = Written<P, Keys>> = Flat<
  {
    [K in keyof S as K extends Sure ? never : K]: IsWide<K> extends true
      ? AnyChild<S, P, Keys, Arrays>
      : Value<S[K], At<P, K>, Keys, Arrays>;
  } & {
    -readonly [K in keyof P as K extends Sure ? K : never]: Value<At<S, K>, P[K], Keys, Arrays>;
  } & {
    -readonly [K in keyof P as Keys extends 'existing' ? never : Exclude<K, Sure | keyof S>]?: P[K];
  }
>;
