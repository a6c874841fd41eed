import type {
  FocusAt,
  KeyAt,
  Kind,
  Optic,
  ValidPath,
  WritableKind,
  WriteCheck,
} from '@pathlens/core';

// A call learns its source type `S` from where it stands, as in `pipe`, or from its optic. With
// neither, `S` stays `never`, and the call returns a generic function that checks when applied.

/** The target of a call that has a source type: a path `P`, or an optic whose focus is `A`. */
export type Known<S, P, A> = InContext<S, P> | Optic<Kind, S, A>;

/**
 * As `Known`, for a write. Every write here changes only what is present, as `modify` does. The
 * lookup makes an error show the type, with the reason of `strictWrites`, in place of this name.
 */
export type KnownWritable<S, P, A> = [
  (InContext<S, P> & WriteCheck<'modify', S, P>) | Optic<WritableKind<'modify'>, S, A>,
][0];

type InContext<S, P> = ValidPath<S, P> & ([S] extends [never] ? never : unknown);

/** The path of a call that has none. Only its syntax can be checked. */
export type Pending<S, P> = ValidPath<unknown, P> & ([S] extends [never] ? unknown : never);

/**
 * The rest parameter of such a call. With a source type, the count of arguments rules the signature
 * out, so that the compiler reports the fault in the other. TypeScript 7 reports only the last.
 */
export type Unless<S> = [S] extends [never] ? [] : [hasContext: never];

/** What such a call returns. The second branch is there for `S` to be inferred from. */
export type Deferred<S, Generic> = [S] extends [never] ? Generic : (source: S) => never;

/** Nothing is assignable to this, so its message ends up in the compiler's error. */
interface Mismatch<Message> {
  readonly '~mismatch': Message;
}

/** Refuses a source `T` where the path does not fit, or where it does but `Fits` is false. */
type Checked<T, P, Fits> = [P] extends [ValidPath<T, P>]
  ? Fits extends true
    ? unknown
    : Mismatch<['The value at', P, 'is', FocusAt<T, P>]>
  : Mismatch<['The path', P, 'does not fit; valid here:', ValidPath<T, P>]>;

/**
 * A source that has the path `P`, with a focus that can take an `Out`. A call with no source type
 * returns a function of this, which is exported so that declaration files can name it.
 *
 * @example
 * ```ts
 * import type { PathSource } from '@pathlens/fp-ts';
 *
 * const user: PathSource<{ id: number }, 'id'> = { id: 1 };
 * user.id; // => 1
 * ```
 */
export type PathSource<T, P, Out = never> = T &
  Checked<T, P, [Out] extends [FocusAt<T, P>] ? true : false>;

/**
 * The parameters of a pending call's callback. Inferred as one list, they take the constraint of a
 * generic callback such as `O.fromPredicate(positive)`, where a lone parameter would be `unknown`.
 */
export type Arguments = [value?: unknown, key?: unknown, ...rest: unknown[]];

/**
 * As `PathSource`, with a focus and key that a callback taking `In` accepts.
 *
 * @example
 * ```ts
 * import type { CallbackSource } from '@pathlens/fp-ts';
 *
 * const user: CallbackSource<{ id: number }, 'id', [id: number]> = { id: 1 };
 * user.id; // => 1
 * ```
 */
export type CallbackSource<T, P, In extends Arguments, Out = never> = PathSource<
  T,
  P,
  Result<In, Out>
> &
  Checked<T, P, Accepts<In, FocusAt<T, P>, KeyAt<T, P>>>;

type Accepts<In extends Arguments, Value, Key> = ((...given: In) => void) extends (
  value: Value,
  key: Key,
) => void
  ? true
  : false;

/** A callback that is generic or has no annotation, such as `O.some`, has no result to check. */
export type Result<In extends Arguments, Out> = [unknown, unknown] extends [In[0], Out]
  ? never
  : Out;

/** A value inferred as `const` keeps its literals, but should not count as read-only. */
export type Thawed<V> = V extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [K in keyof V]: Thawed<V[K]> }
  : V;
