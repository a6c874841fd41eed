import {
  absent,
  type Fold,
  type Getter,
  getter,
  type Iso,
  iso,
  type Lens,
  lens,
  type Optional,
  optional,
  type Prism,
  prism,
  type Traversal,
  traversal,
} from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Option } from 'fp-ts/lib/Option.js';
import { hasMethods } from '../arguments';
import { matchOf } from '../prisms';
import { flatten, join, type Rope, single } from '../rope';
import type { AnyApplicative } from '../sequence';
import type {
  MonocleFold,
  MonocleGetter,
  MonocleIso,
  MonocleLens,
  MonocleOptional,
  MonoclePrism,
  MonocleTraversal,
} from '../types/monocle';

/** Every member that a monocle-ts optic can have, with its types erased. */
interface Members {
  get(source: unknown): unknown;
  getOption(source: unknown): Option<unknown>;
  reverseGet(focus: unknown): unknown;
  set(focus: unknown): (source: unknown) => unknown;
  modifyF(F: Instance): (fn: (focus: unknown) => unknown) => (source: unknown) => unknown;
  foldMap(monoid: Monoid<Rope>): (fn: (focus: unknown) => Rope) => (source: unknown) => Rope;
}

type Instance = AnyApplicative & { readonly URI: string };

// monocle-ts knows this URI, and then maps a Traversable in linear time instead of traversing it.
const identity: Instance = {
  URI: 'Identity',
  of: (value) => value,
  map: (value: never, fn) => fn(value),
  ap: (fn: (value: unknown) => unknown, value) => fn(value),
};

/** Lists the foci and builds nothing. */
const listing: Instance = { URI: 'Const', of: () => undefined, map: (rope) => rope, ap: join };

/**
 * Null and undefined have no children, as for a path. Only the optic can say whether it takes them,
 * as one made by `fromNullable` does, so it is tried.
 */
const pastNull =
  <T>(read: (source: unknown) => T, nothing: T) =>
  (source: unknown): T => {
    try {
      return read(source);
    } catch (error) {
      if (source == null && error instanceof TypeError) return nothing;
      throw error;
    }
  };

/**
 * A monocle-ts optic as a pathlens optic of the same kind. It goes by shape, so it takes both the
 * classes and the values of modules such as `monocle-ts/Lens`.
 *
 * It takes an Iso, Lens, Prism, Optional, Traversal, Getter or Fold. A Setter cannot be read, and
 * is refused.
 *
 * The result has no keys, so `remove` and `entries` on what it finds are `kind` errors.
 *
 * @param optic An optic of monocle-ts.
 * @returns An optic, which any operation takes in place of a path.
 * @category Make your own optic
 * @example
 * ```ts
 * import { set } from '@pathlens/core';
 * import { fromMonocle } from '@pathlens/fp-ts';
 * import { Lens } from 'monocle-ts';
 *
 * const tags = fromMonocle(Lens.fromProp<{ tags: string[] }>()('tags'));
 * set({ tags: ['a'] }, tags.at('[+]'), 'b'); // => { tags: ['a', 'b'] }
 * ```
 */
export function fromMonocle<S, A>(optic: MonocleIso<S, A>): Iso<S, A>;
export function fromMonocle<S, A>(optic: MonocleLens<S, A>): Lens<S, A>;
export function fromMonocle<S, A>(optic: MonoclePrism<S, A>): Prism<S, A>;
export function fromMonocle<S, A>(optic: MonocleOptional<S, A>): Optional<S, A>;
export function fromMonocle<S, A>(optic: MonocleTraversal<S, A>): Traversal<S, A>;
export function fromMonocle<S, A>(optic: MonocleGetter<S, A>): Getter<S, A>;
export function fromMonocle<S, A>(optic: MonocleFold<S, A>): Fold<S, A>;
export function fromMonocle(given: unknown): unknown {
  const optic = given as Members;
  const has = (...names: (keyof Members)[]): boolean => hasMethods(optic, ...names);

  // `toMonocle('a[0]')` has `get` and can still miss, which only its `getOption` tells.
  const read = pastNull(
    has('getOption')
      ? matchOf('fromMonocle', (source) => optic.getOption(source))
      : (source: unknown): unknown => optic.get(source),
    absent,
  );
  const build = (focus: unknown): unknown => optic.reverseGet(focus);
  const write = (source: unknown, focus: unknown): unknown => optic.set(focus)(source);

  if (has('get', 'reverseGet')) return iso(read, build);
  if (has('get', 'set')) return lens(read, write);
  if (has('getOption', 'reverseGet')) return prism(read, build);
  if (has('getOption', 'set')) return optional(read, write);
  if (has('modifyF')) {
    return traversal(
      pastNull((source) => flatten(optic.modifyF(listing)(single)(source) as Rope), []),
      (source, fn) => pastNull(optic.modifyF(identity)(fn), source)(source),
    );
  }
  if (has('get')) return getter(read);
  if (has('foldMap')) {
    const list = optic.foldMap({ empty: undefined, concat: join })(single);
    return getter(pastNull((source) => flatten(list(source)), [])).at('[*]');
  }
  return refuseArgument(
    'fromMonocle',
    'an Iso, Lens, Prism, Optional, Traversal, Getter or Fold',
    given,
  );
}
