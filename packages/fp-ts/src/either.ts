import { type Operations, type Optional, PathError, type Target } from '@pathlens/core';
import type { Either } from 'fp-ts/lib/Either.js';
import { type Erased, isSingle, opticOf, pathOf } from './arguments';
import { asLeft, asRight } from './data';
import { bindGetOption } from './option';
import type { Fp } from './types/fp';

type Reads = Pick<Operations, 'first' | 'has' | 'getOrThrow'>;

/** Reads the first focus, or throws a `missing` error. */
function reader(operations: Reads, target: Target): (source: unknown) => unknown {
  if (isSingle(opticOf(target).kind)) {
    return operations.getOrThrow(target as Optional<unknown, unknown>);
  }
  const first = bindGetOption(operations)(target as Erased);
  const path = pathOf(target);
  return (source) => {
    const found = first(source);
    if (found._tag === 'Some') return found.value;
    throw new PathError('missing', `Nothing matches (path '${path}')`, path);
  };
}

function attempt<A>(run: () => A): Either<PathError, A> {
  try {
    return asRight(run());
  } catch (error) {
    if (error instanceof PathError) return asLeft(error);
    throw error;
  }
}

export function bindGetEither(operations: Reads): Fp['getEither'] {
  return ((target: Target) => {
    // A path may come from outside the program, so its syntax error is a Left too.
    const read = attempt(() => reader(operations, target));
    return (source: unknown) => (read._tag === 'Left' ? read : attempt(() => read.right(source)));
  }) as never;
}
