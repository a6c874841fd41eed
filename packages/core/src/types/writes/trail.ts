import type { Segment, Segments } from '../parse';
import type { Condition } from '../parse-filter';
import type { Path } from '../path';
import type { Follow, IsDynamic, Walk } from '../trail';
import type { Unmarked } from './in-place';

/**
 * The trail that a write is checked on. It is the trail of a read, except where that has left out
 * stops that matter, or has narrowed the type that is written.
 */
export type WriteTrail<S, P> = P extends NestedFilter
  ? WholeTrail<S, P>
  : WithStops<Follow<Unmarked<S>, P>, S, P>;

/** Stops at which everything is sure to be there break no rule. */
type WithStops<Result, S, P> = Result extends { stops: []; presence: 'required' }
  ? Result
  : Result extends { stops: [] }
    ? WholeTrail<S, P>
    : Result;

/** The trail with all its stops. It goes on from `P` by the segments of `More`. */
export type WholeTrail<S, P, More extends Segment[] = []> = P extends Path
  ? IsDynamic<P> extends true
    ? Follow<S, P>
    : Walk<Unmarked<S>, [...WrittenSegments<P>, ...More]>
  : never;

/** A filter on a nested key, such as `[body.type=a]`. */
export type NestedFilter = `${string}[${string}.${string}=${string}`;

type WrittenSegments<P> = Extract<
  P extends NestedFilter ? Unnarrowed<Segments<P>> : Segments<P>,
  unknown[]
>;

/** A write above a nested discriminant may change it, so there a filter only chooses the elements. */
type Unnarrowed<List> = List extends [infer Next extends Segment, ...infer Rest]
  ? [
      Next extends ['filter', infer Any extends Condition[][], unknown]
        ? Leads<Rest, Any[number][number][0]> extends false
          ? Next
          : ['choice', Any, Next[2]]
        : Next,
      ...Unnarrowed<Rest>,
    ]
  : [];

/** Whether the segments go no further than along a condition's keys. */
type Leads<List, Keys> = List extends [infer Next extends Segment, ...infer Rest]
  ? Keys extends [Next[1], ...infer More]
    ? Leads<Rest, More>
    : false
  : true;
