import type { AnyOptic } from './kind-names';
import type { Segment, Segments } from './parse';
import type { Undeclared } from './shapes';
import type { AtKey, Below, Slot } from './slots';
import type { Step } from './step';
import type { Empty } from './tokens';

// The one walk of a path through a type. It does not know what the path is used for, so the
// compiler works it out once, and reads and every rule for writes look at the same result.

/** One segment of a trail: the slots that it found, and the segments that follow it. */
export interface Stop<Found extends Slot = Slot, At extends Segment = Segment, Rest = unknown> {
  found: Found;
  at: At;
  rest: Rest;
}

/** A path that fits: the slots at its end, and every stop from the root to there. */
export interface Trail<End extends Slot = Slot, Stops extends Stop[] = Stop[]> {
  end: End;
  stops: Stops;
  focus: End['value'];
  /** The presence of every slot on the way. */
  presence: End['presence'] | Stops[number]['found']['presence'];
}

/** A path that does not fit: the segment that found nothing, and the type that it looked in. */
export interface Stuck<At = Segment, In = unknown, Stops extends Stop[] = Stop[]> {
  at: At;
  in: In;
  stops: Stops;
}

type Root<S> = Slot<S, undefined, 'required', undefined>;

/** The trail of a list of segments through `S`. */
export type Walk<S, List> = List extends unknown
  ? WalkOn<Root<S>, List, [Stop<Root<S>, ['root', 0, 0], List>]>
  : never;

type WalkOn<Here extends Slot, List, Stops extends Stop[]> = List extends readonly [
  infer Next extends Segment,
  ...infer Rest,
]
  ? Step<Here, Next[0], Next[1]> extends infer Found extends Slot
    ? Found['presence'] extends 'none'
      ? Stuck<Next, Here['value'], Stops>
      : WalkOn<Found, Rest, [...Stops, Stop<Found, Next, Rest>]>
    : never
  : Trail<Here, Stops>;

/** The trail of a path through `S`. An optic carries its own types, and has none: `never`. */
export type Follow<S, P> = P extends unknown
  ? IsDotted<P> extends true
    ? OrWalked<DottedTrail<S, P>, S, P>
    : IsDynamic<P> extends true
      ? Trail<Slot<Undeclared, unknown, 'open'>, []>
      : P extends string | readonly unknown[]
        ? Walk<S, Segments<P>>
        : never
  : never;

/**
 * Fast path: a dotted path needs no list of segments, and its trail leaves out the stops.
 * Splitting the text is most of the cost, so it takes two keys at a time.
 */
type DottedTrail<T, Text> = Text extends `${infer Key}.${infer Next}.${infer Rest}`
  ? DottedTrail<Below<Below<T, Key>, Next>, Rest>
  : Text extends `${infer Key}.${infer Last}`
    ? Arrived<AtKey<Below<T, Key>, Last>>
    : Arrived<AtKey<T, Text>>;

type Arrived<End extends Slot> = End['presence'] extends 'none' ? false : Trail<End, []>;

/** Where a dotted path does not fit, the whole walk finds out why. */
type OrWalked<Result, S, P> = Result extends false ? Walk<S, Segments<P>> : Result;

/** Whether a path is a literal of bare keys and dots, and nothing else. */
export type IsDotted<P> = P extends
  | ''
  | `${string}${'[' | ']' | '*' | '?' | '..'}${string}`
  | `.${string}`
  | `${string}.`
  | object
  ? false
  : P extends string
    ? Empty extends Record<P, true>
      ? false
      : true
    : false;

/** Whether a target is known only at run time: a `string`, keys of unknown length, any optic. */
export type IsDynamic<P> = string extends P
  ? true
  : P extends string
    ? P extends object
      ? true
      : false
    : P extends readonly unknown[]
      ? number extends P['length']
        ? true
        : P extends Readonly<Required<P>>
          ? false
          : true
      : AnyOptic extends P
        ? true
        : false;
