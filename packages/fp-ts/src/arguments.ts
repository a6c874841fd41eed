import { type Kind, optic, type Target, type Traversal } from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';

// Wrong arguments are reported where they are passed, rather than deep in some later run.

/** A target with its types erased. The signatures in `types/` put them back. */
export type Erased = Traversal<unknown, unknown>;

export type Callback<Result = unknown> = (value: unknown, key: unknown) => Result;

/** Any target as an optic. Parses a path, and copies a key array. */
export const opticOf = (target: Target): Erased => optic().compose(target as Erased);

/** A target as `PathError` names it. */
export const pathOf = (target: Target): string =>
  typeof target === 'string' ? target : String(opticOf(target));

export const isReadOnly = (kind: Kind): boolean => kind === 'getter' || kind === 'fold';

export const isSingle = (kind: Kind): boolean => kind !== 'traversal' && kind !== 'fold';

export function expectFunction(name: string, given: unknown): void {
  if (typeof given !== 'function') refuseArgument(name, 'a function', given);
}

export const hasMethods = (given: unknown, ...names: string[]): boolean =>
  names.every((name) => typeof Object(given)[name] === 'function');
