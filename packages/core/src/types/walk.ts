import type { Child, Children, Elements, Gap, GlobKeys, Hit, Undeclared } from './children';
import type { FilteredChildren } from './filter';
import type { AnyOptic } from './kind-names';
import type { Unchecked } from './markers';
import type { Segment, Segments } from './parse';
import type { Empty } from './tokens';

/** A path that fits: its focus, the focus's key, and a `Gap` if it can be absent. */
export interface Found<Focus = unknown, Key = unknown, Gaps = Gap> {
  focus: Focus;
  key: Key;
  gaps: Gaps;
}

/** A path that does not fit: the segment that found nothing, and the type that it looked in. */
export interface Stuck<At = Segment, In = unknown> {
  at: At;
  in: In;
}

/** Whether a target is only known at run time: a `string` (branded too), an array, any optic. */
export type IsDynamic<P> = string extends P
  ? true
  : P extends string
    ? P extends object
      ? true
      : false
    : P extends readonly (infer Key)[]
      ? Key[] extends P
        ? true
        : P extends Unchecked
          ? true
          : false
      : AnyOptic extends P
        ? true
        : false;

/** Follows a path through `S`, one segment at a time. An optic carries its own types: `never`. */
export type Follow<S, P> = P extends unknown
  ? IsDotted<P> extends true
    ? OrWalked<WalkDotted<S, P>, S, P>
    : IsDynamic<P> extends true
      ? Found<Undeclared>
      : P extends string | readonly unknown[]
        ? Walk<S, Segments<P>, undefined, never>
        : never
  : never;

/** Whether a path is a literal of bare keys and dots, and nothing else. */
export type IsDotted<P> = P extends
  | ''
  | `${string}${'[' | ']' | '*' | '?' | '..'}${string}`
  | `.${string}`
  | `${string}.`
  ? false
  : P extends object
    ? false
    : P extends string
      ? Empty extends Record<P, true>
        ? false
        : true
      : false;

/**
 * Fast path: a dotted path that fits needs no list of segments. One that does not gives `false`.
 * Splitting the text is most of the cost, so it takes two keys at a time.
 */
type WalkDotted<T, Text> = Text extends `${infer Key}.${infer Next}.${infer Rest}`
  ? WalkDotted<Down<Down<T, Key>, Next>, Rest>
  : Text extends `${infer Key}.${infer Last}`
    ? Arrived<Child<Down<T, Key>, Last>>
    : Arrived<Child<T, Text>>;

type OrWalked<Result, S, P> = Result extends false
  ? Walk<S, Segments<P>, undefined, never>
  : Result;

/** One key down. A gap goes on as `undefined`, in which the next key finds a gap again. */
type Down<T, Key> =
  Child<T, Key> extends infer Result ? (Result extends Hit ? Result[0] : undefined) : never;

type Arrived<Result> = [Result] extends [Gap]
  ? false
  : Found<Extract<Result, Hit>[0], Extract<Result, Hit>[1], Extract<Result, Gap>>;

export type Walk<T, List, Key, Gaps> = List extends readonly [
  infer Next extends Segment,
  ...infer Rest,
]
  ? Next[0] extends 'stop'
    ? Walk<T, Rest, Key, Gaps>
    : Next[0] extends 'present'
      ? Walk<unknown extends T ? T : NonNullable<T>, Rest, Key, Gaps | Gap>
      : Take<T, Next[0], Next[1]> extends infer Result
        ? [Result] extends [Gap]
          ? Stuck<Next, T>
          : Walk<
              Extract<Result, Hit>[0],
              Rest,
              Extract<Result, Hit>[1],
              Gaps | Extract<Result, Gap>
            >
        : never
  : List extends readonly []
    ? Found<T, Key, Gaps>
    : Found<Undeclared>;

/** What one segment finds in `T`. */
type Take<T, Type, Detail> = Type extends 'key'
  ? Child<T, Detail>
  : Type extends 'all'
    ? Children<T>
    : Type extends 'filter'
      ? FilteredChildren<Children<T>, Detail>
      : Type extends 'glob'
        ? Children<T, GlobKeys<Detail>>
        : Type extends 'choice'
          ? FilteredChildren<Children<T>, Detail, false>
          : Type extends 'slice'
            ? Elements<T, readonly unknown[]>
            : Type extends 'append'
              ? Elements<T, readonly unknown[] | ReadonlySet<unknown>> | Gap
              : Type extends 'descent'
                ? Hit<Undeclared>
                : Gap;
