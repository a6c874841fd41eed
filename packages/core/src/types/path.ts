import type { IsAny } from './children';
import type { Hints, InvalidPath, TextHints } from './hints';
import type { LensKind, OptionalKind, TraversalKind } from './kind-names';
import type { Segment, Segments } from './parse';
import type { Condition } from './parse-filter';
import type { Follow, Found, IsDotted, IsDynamic, Stuck, Walk } from './walk';

/**
 * A path string or a key array.
 *
 * @example
 * ```ts
 * import { has, type Path } from '@pathlens/core';
 *
 * const required: Path[] = ['db.host', ['db', 'port']];
 * required.map((path) => has({ db: { port: 1 } }, path)); // => [false, true]
 * ```
 */
export type Path = string | readonly unknown[];

/**
 * `P` if it fits `S`, and otherwise the paths that would. Use it as the type of a path parameter.
 *
 * @example
 * ```ts
 * import { get, type ValidPath, type ValueAt } from '@pathlens/core';
 *
 * const config = { db: { port: 5432 } };
 * type Config = typeof config;
 * const setting = <P extends string>(
 *   path: ValidPath<Config, P>,
 * ): ValueAt<Config, P> => get(config, path);
 *
 * setting('db.port'); // => 5432
 * // @ts-expect-error: Did you mean "db.port"?
 * setting('db.prot');
 * ```
 */
export type ValidPath<S, P> = [P] extends [never] ? P : Checked<S, P>;

// The `P` in the first branch above is what makes the compiler keep tuples and template literals.
// From a `Path` it infers only one member of the union, so a dynamic `P` admits them all.
export type Checked<S, P> = P extends unknown
  ? Follow<S, P> extends infer Result
    ? Result extends Stuck
      ? Shown<Hints<P, Result['at'], Result['in']>>
      : P | Shown<P extends '' ? TextHints<'', S> : IsDynamic<P> extends true ? Path : never>
    : never
  : never;

/** `T`, with nothing to infer from: searching the hints for `P` would cost time at every call. */
export type Shown<T> = T extends infer Same ? Same : never;

/**
 * What `get` returns for `P`: the focus, with `undefined` where it can be absent. For a traversal,
 * the type of each focus.
 *
 * @example
 * ```ts
 * import type { ValueAt } from '@pathlens/core';
 *
 * const head: ValueAt<{ tags: string[] }, 'tags[0]'> = undefined;
 * head; // => undefined
 * ```
 */
export type ValueAt<S, P> = FocusAt<S, P> | Absence<S, P>;

/**
 * The declared type of the last step of `P`: what `set` takes and `modify` maps.
 *
 * @example
 * ```ts
 * import type { FocusAt } from '@pathlens/core';
 *
 * const tag: FocusAt<{ tags: string[] }, 'tags[0]'> = 'red';
 * tag.length; // => 3
 * ```
 */
export type FocusAt<S, P> =
  Follow<S, P> extends infer Result
    ? Result extends Found
      ? unknown extends Result['focus']
        ? unknown
        : Result['focus']
      : unknown
    : never;

/**
 * The type of the key that callbacks get with the focus of `P`.
 *
 * @example
 * ```ts
 * import type { KeyAt } from '@pathlens/core';
 *
 * const index: KeyAt<{ tags: string[] }, 'tags[*]'> = 0;
 * index; // => 0
 * ```
 */
export type KeyAt<S, P> = [Follow<S, P>] extends [never]
  ? unknown
  : Follow<S, P> extends Found<unknown, infer Key>
    ? Key
    : unknown;

/** `undefined` where the one focus can be absent. */
export type Absence<S, P> = P extends unknown
  ? Follow<S, P> extends Found<unknown, unknown, never>
    ? never
    : Arity<P> extends 'many'
      ? never
      : undefined
  : never;

type SegmentTypes<P> = P extends string
  ? true extends IsDotted<P> | IsDynamic<P>
    ? never
    : Segments<P> extends infer List extends Segment[]
      ? List[number][0]
      : never
  : never;

/** How many foci a path can have. A path that is only known at run time is taken to have one. */
type Arity<P> = P extends unknown
  ? IsDotted<P> extends true
    ? 'one'
    : [SegmentTypes<P> & ('all' | 'glob' | 'slice' | 'filter' | 'descent')] extends [never]
      ? 'one'
      : 'many'
  : never;

/**
 * The values that `kind` can have in `optic<S>().at(P)`.
 *
 * @example
 * ```ts
 * import type { PathKinds } from '@pathlens/core';
 *
 * const many: 'traversal' extends PathKinds<number[], '[*]'> ? true : false =
 *   true;
 * many; // => true
 * ```
 */
export type PathKinds<S, P> = P extends '' | readonly []
  ? 'iso'
  : Arity<P> extends 'many'
    ? TraversalKind
    : [Absence<S, P> | (SegmentTypes<P> & ('stop' | 'present'))] extends [never]
      ? LensKind
      : OptionalKind;

// The next two are lookups rather than conditions. For a `P` that is still a type parameter, the
// compiler resolves a lookup by the constraint, so users' generic functions can pass `P` along.

/** Refuses a traversal when intersected with a path's type. */
export type OneFocus<P> = {
  one: unknown;
  many: InvalidPath<'This path can match many places: use getAll or first'>;
}[Arity<P>];

/** What can be written at `P`. */
export type NewValue<S, P> = {
  known: FocusAt<S, P> | Rediscriminated<S, P>;
  generic: ValueAt<S, P>;
}[Knowledge<P>];

/** A write at or above a nested discriminant may change it, so there the declared type is taken too. */
export type Rediscriminated<S, P> = P extends `${string}[${string}.${string}=${string}`
  ? Walk<S, Unnarrowed<Segments<P>>, undefined, never> extends Found<infer Focus>
    ? Focus
    : never
  : never;

export type Unnarrowed<List> = List extends [infer Next extends Segment, ...infer Rest]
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

/** Whether the focus is unknown for want of a declaration: `any` data, `**`, or a run-time path. */
export type IsUndeclared<S, P> = Follow<S, P> extends Found<infer Focus> ? IsAny<Focus> : false;

type Knowledge<P> = P extends unknown ? (IsDynamic<P> extends true ? 'generic' : 'known') : never;

/** The text that `quote` writes. */
export type Quoted<V> = V extends string
  ? `"${string}"`
  : V extends number
    ? `${number}`
    : `${V & (boolean | null)}`;
