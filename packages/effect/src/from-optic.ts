import {
  absent,
  type Iso,
  iso,
  type Lens,
  lens,
  type Optional,
  optional,
  PathError,
  type Prism,
  prism,
} from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';
import type * as Theirs from 'effect/Optic';

type AnyOptic = Theirs.Optional<unknown, unknown> & Partial<Theirs.Iso<unknown, unknown>>;

/**
 * One of Effect's own optics as a pathlens optic of the same kind.
 *
 * Effect's Traversal has one focus, an array of all its parts. Go on with `.at('[*]')` for each
 * part. A write that the optic rejects is an `unsupported` error.
 *
 * @param optic An Iso, a Lens, a Prism, an Optional or a Traversal from `effect/Optic`.
 * @returns An optic.
 * @category Make your own optic
 * @example
 * ```ts
 * import { fromOptic, getAll } from '@pathlens/effect';
 * import { Optic } from 'effect';
 *
 * const tags = fromOptic(Optic.id<{ tags: string[] }>().key('tags'));
 * getAll({ tags: ['a', 'b'] }, tags.at('[*]')); // => ['a', 'b']
 * ```
 */
export function fromOptic<S, A>(optic: Theirs.Iso<S, A>): Iso<S, A>;
export function fromOptic<S, A>(optic: Theirs.Lens<S, A>): Lens<S, A>;
export function fromOptic<S, A>(optic: Theirs.Prism<S, A>): Prism<S, A>;
export function fromOptic<S, A>(optic: Theirs.Optional<S, A>): Optional<S, A>;
export function fromOptic(optic: AnyOptic): unknown {
  if (typeof optic?.getResult !== 'function' || typeof optic.replaceResult !== 'function') {
    refuseArgument('fromOptic', "an optic of Effect's Optic module", optic);
  }
  const match = (source: unknown): unknown => {
    const found = optic.getResult(source);
    return found._tag === 'Success' ? found.success : absent;
  };
  const replace = (source: unknown, value: unknown): unknown => {
    const written = optic.replaceResult(value, source);
    if (written._tag === 'Success') return written.success;
    const reason = `Effect's optic rejected the write (${written.failure._tag})`;
    const error = new PathError('unsupported', reason, 'fromOptic()');
    throw Object.assign(error, { cause: written.failure });
  };
  const { get, set: build } = optic;
  if (get) return build ? iso(get, build) : lens(get, replace);
  return build ? prism(match, build) : optional(match, replace);
}
