import type { Child, Children, Elements, Gap, GlobKeys, Hit } from './children';
import type { FilteredChildren } from './filter';
import type { AnyOptic } from './kinds';
import type { Segment, Segments } from './parse';
import type { IsWide } from './tokens';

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
  : [P, P] extends [string, object]
    ? true
    : P extends readonly (infer Key)[]
      ? Key[] extends P
        ? true
        : false
      : AnyOptic extends P
        ? true
        : false;

/** Follows a path through `S`, one segment at a time. An optic carries its own types: `never`. */
export type Follow<S, P> = P extends unknown
  ? IsDotted<P> extends true
    ? WalkDotted<S, P, never, S, P>
    : IsDynamic<P> extends true
      ? Found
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
  : [P, IsWide<P>] extends [string, false]
    ? P extends object
      ? false
      : true
    : false;

/** Fast path: a dotted path that fits needs no list of segments. One that does not starts again. */
type WalkDotted<T, Text, Gaps, S, P> = Text extends `${infer Key}.${infer Rest}`
  ? Down<T, Key> extends Found<infer Next, unknown, infer More>
    ? WalkDotted<Next, Rest, Gaps | More, S, P>
    : Walk<S, Segments<P>, undefined, never>
  : Down<T, Text> extends Found<infer Focus, infer Key, infer More>
    ? Found<unknown extends Focus ? unknown : Focus, Key, Gaps | More>
    : Walk<S, Segments<P>, undefined, never>;

type Down<T, Key, Result = Child<T, Key>> = [Result] extends [Gap]
  ? false
  : Found<Extract<Result, Hit>[0], Extract<Result, Hit>[1], Extract<Result, Gap>>;

type Walk<T, List, Key, Gaps> = List extends readonly [infer Next extends Segment, ...infer Rest]
  ? Next[0] extends 'stop'
    ? Walk<T, Rest, Key, Gaps>
    : Take<T, Next[0], Next[1]> extends infer Result
      ? [Result] extends [Gap]
        ? Stuck<Next, T>
        : Walk<Extract<Result, Hit>[0], Rest, Extract<Result, Hit>[1], Gaps | Extract<Result, Gap>>
      : never
  : List extends readonly []
    ? Found<unknown extends T ? unknown : T, Key, Gaps>
    : Found;

/** What one segment finds in `T`. */
type Take<T, Type, Detail> = Type extends 'key'
  ? Child<T, Detail>
  : Type extends 'all'
    ? Children<T>
    : Type extends 'filter'
      ? FilteredChildren<Children<T>, Detail>
      : Type extends 'glob'
        ? Children<T, GlobKeys<Detail>>
        : Type extends 'slice'
          ? Elements<T, readonly unknown[]>
          : Type extends 'append'
            ? Elements<T, readonly unknown[] | ReadonlySet<unknown>> | Gap
            : Type extends 'descent'
              ? Hit
              : Gap;
