import type { Hints, InvalidPath, TextHints } from './hints';
import type { LensKind, OptionalKind, TraversalKind } from './kind-names';
import type { MayBeMethod } from './methods';
import type { Segment, Segments } from './parse';
import type { IsAny } from './shapes';
import type { Escaped } from './tokens';
import type { Follow, IsDotted, IsDynamic, Stuck, Trail } from './trail';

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
export type FocusAt<S, P> = Follow<S, P> extends infer Result ? FocusOn<Result> : never;

// `infer` hides the trail from the compiler, which would otherwise work through every branch of
// `Follow` to find what a type parameter could give.
type FocusOn<Result> = Result extends Trail
  ? unknown extends Result['focus']
    ? unknown
    : Result['focus']
  : unknown;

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
  : Follow<S, P> extends infer Result extends Trail
    ? Result['end']['key']
    : unknown;

/** `undefined` where the one focus can be absent. */
export type Absence<S, P> = P extends unknown
  ? IsSure<Follow<S, P>> extends true
    ? never
    : Arity<P> extends 'many'
      ? never
      : undefined
  : never;

type IsSure<Result> = Result extends { presence: 'required' | 'matched'; end: infer End }
  ? true extends MayBeMethod<End>
    ? false
    : true
  : false;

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
 * import type { PathKinds } from '@pathlens/core/adapter';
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

// This is a lookup rather than a condition. For a `P` that is still a type parameter, the compiler
// resolves a lookup by the constraint, so users' generic functions can pass `P` along.

/** Refuses a traversal when intersected with a path's type. */
export type OneFocus<P> = {
  one: unknown;
  many: InvalidPath<'This path can match many places: use getAll or first'>;
}[Arity<P>];

/** Whether the focus is unknown for want of a declaration: `any` data, `**`, or a run-time path. */
export type IsUndeclared<S, P> =
  Follow<S, P> extends infer Result extends Trail ? IsAny<Result['focus']> : false;

/**
 * The text that `quote` writes for a `V`. Use it in the type of a path that a function returns.
 *
 * @category Types
 * @example
 * ```ts
 * import { getAll, type Quoted, quote } from '@pathlens/core';
 *
 * const cardsOf = (id: string): `[id=${Quoted<string>}].cards` =>
 *   `[id=${quote(id)}].cards`;
 * getAll([{ id: 'todo', cards: 2 }], cardsOf('todo')); // => [2]
 * ```
 */
export type Quoted<V> = V extends string
  ? `"${Escaped}"`
  : V extends number
    ? `${number}`
    : `${V & (boolean | null)}`;
