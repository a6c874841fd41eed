import type { FocusAt, KeyAt, Kind, Optic, Path, WritableKind } from '@pathlens/core';
import type {
  InContext,
  InvalidPath,
  IsUndeclared,
  Takes,
  Unless,
  WriteCheck,
} from '@pathlens/core/adapter';

// A call learns its source type `S` from where it stands, as in `pipe`, or from its optic. With
// neither, `S` stays `never`, and the call returns a generic function that checks when applied.

/** The target of a call that has a source type: a path `P`, or an optic whose focus is `A`. */
export type Known<S, P, A> = InContext<S, P> | Optic<Kind, S, A>;

/**
 * As `Known`, for a write. Every write here changes only what is present, as `modify` does. The
 * lookup makes an error show the type, with the reason for a refusal, in place of this name.
 */
export type KnownWritable<S, P, A> = [
  (InContext<S, P> & WriteCheck<'modify', S, P>) | Optic<WritableKind<'modify'>, S, A>,
][0];

/** As `Unless`, and also rules the signature out for an optic, which always has a source type. */
export type OnlyPending<S, P> = [P] extends [Path] ? Unless<S> : [isOptic: never];

/**
 * A source that has the path `P`, with a focus that can take an `Out`. A call with no source type
 * returns a function of this, which is exported so that declaration files can name it.
 *
 * @category Read
 * @example
 * ```ts
 * import type { PathSource } from '@pathlens/fp-ts';
 *
 * const user: PathSource<{ id: number }, 'id'> = { id: 1 };
 * user.id; // => 1
 * ```
 */
export type PathSource<T, P, Out = never> = T & Takes<T, P, Out>;

/**
 * The parameters of a pending call's callback. Inferred as one list, they take the constraint of a
 * generic callback such as `O.fromPredicate(positive)`, where a lone parameter would be `unknown`.
 */
export type Arguments = [value?: unknown, key?: unknown, ...rest: unknown[]];

/**
 * As `PathSource`, with a focus and key that a callback taking `In` accepts.
 *
 * @category Read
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
  (true extends IsUndeclared<T, P> | Accepts<In, FocusAt<T, P>, KeyAt<T, P>>
    ? unknown
    : InvalidPath<['The value at', P, 'is', FocusAt<T, P>]>);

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
