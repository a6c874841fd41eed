import type { Role, Unless } from '../data-last';
import type { InvalidPath } from '../hints';
import type { AnyOptic } from '../kinds';
import type { Path, ValidPath } from '../path';
import type { IsAny, Undeclared } from '../shapes';
import type { Box } from '../tokens';
import type { Follow, Stuck } from '../trail';
import type { Fault } from '../writes/check';
import type { TooMany } from './parts';

// For calls that are half typed or wrong.
//
// Such a call takes its signature help, its completions and its result from the first signature,
// which is data first. So where the call stands for a function from `From`, and begins with `Text`,
// that signature treats the text as a path.

/** Always `never`. It lets `Text` be inferred beside the data's type, and leaves that as it is. */
export type Begun<Text> = Box<Text> extends Box<never> ? Text : never;

/**
 * The bound of the data's type: for a path, the paths that it could become. It ends in a lookup,
 * which takes anything while `Text` is open, so that the type expected of a result reaches the data.
 */
export type Data<Text, From, P> = string extends Text
  ? unknown
  : [Text] extends [never]
    ? unknown
    : { data: unknown; path: ValidPath<From, Text> }[FirstArgument<Text, From, P>];

/** Text is a path where the call stands for a function, unless an optic follows it. */
type FirstArgument<Text, From, P> = Text extends unknown
  ? string extends Text
    ? 'data'
    : [From] extends [never]
      ? 'data'
      : [P] extends [AnyOptic]
        ? 'data'
        : 'path'
  : never;

/** `Result`. A wrong call that stands for a function fits where it stands, and so has only one error. */
export type Outcome<Result, S, Text, From, P> = [From] extends [never]
  ? Result
  : IsMisread<S, Text, P> extends true
    ? (data: From) => never
    : Result;

/**
 * Whether the first argument was a target, and not the data that the first signature takes it for.
 * A write shows that by a path that `S` refuses. An operation that takes more paths passes `unknown`.
 */
type IsMisread<S, Text, P> =
  IsAny<P> extends true
    ? false
    : Path extends P
      ? true
      : [P] extends [AnyOptic]
        ? false
        : string extends Text
          ? [Extract<Follow<S, P>, Stuck> | Fault<S, P, 'modify'>] extends [never]
            ? false
            : true
          : true;

/** Types the callback of such a call, whose parameters would otherwise be errors of their own. */
export type MisreadCallback<From, P> = {
  misread: (value: Undeclared, key: Undeclared) => unknown;
  other: never;
}[[From] extends [never] ? 'other' : Path extends P ? 'misread' : 'other'];

/** Lets data be inferred as the target of a signature without the data, which then rules itself out. */
export type AnyData = object | null | undefined;

/** Explains a call that has the data, and so few arguments that it looks like one without. */
export type NotATarget<P> = {
  target: never;
  other: InvalidPath<'This is no path or optic. If it is the data, an argument is missing'>;
}[Role<P>];

/**
 * As `Unless`, and also rules the signature out where the call begins with no target. A list that may
 * be missing counts as a list, since a union of the two answers would rule nothing out.
 */
export type OnlyDeferred<S, P> = {
  target: Unless<S>;
  other: TooMany;
}[Role<NonNullable<P>>];
