import { absent } from '../absent';
import { expectFunctions } from '../error';
import { opticOf } from '../optic/optic';
import { MAY_MISS, PART, type PickStep, pickStep, slotAfterLast } from '../path/step';
import type { ChildOf, Holding, KeyOf } from '../types/children';
import type { Creatable, Optional } from '../types/kinds';
import { eachChild } from '../walker/each-child';

type Predicate = (value: unknown, key: unknown) => unknown;

function firstMatch(name: string, predicate: Predicate, otherwise: PickStep['choose']): never {
  expectFunctions(name, predicate);
  return opticOf(
    pickStep(`${name}()`, PART | MAY_MISS, 0, (node, container) => {
      let found: unknown = absent;
      if (container) {
        eachChild(node, container, (child, key) => {
          if (predicate(child, key)) found = key;
          return found === absent;
        });
      }
      return found === absent ? otherwise(node, container) : found;
    }),
  );
}

/**
 * The first element or value that passes `predicate(value, key)`. A type guard narrows it.
 *
 * Like `when`, it breaks the laws when you write a value that does not pass.
 *
 * @param predicate A test of a value and its key.
 * @category Compose optics
 * @example
 * ```ts
 * import { find, set } from '@pathlens/core';
 *
 * set([1, 5, 9], find((n) => n > 2), 4); // => [1, 4, 9]
 * ```
 */
export function find<S, A extends ChildOf<S>>(
  predicate: (value: ChildOf<S>, key: KeyOf<S>) => value is A,
): Optional<S, A>;
export function find<S>(
  predicate: (value: ChildOf<S>, key: KeyOf<S>) => unknown,
): Optional<S, ChildOf<S>>;
export function find<Child, A extends Child>(
  predicate: (value: Child, key: unknown) => value is A,
): Optional<Holding<Child>, A>;
export function find<Child>(
  predicate: (value: Child, key: unknown) => unknown,
): Optional<Holding<Child>, Child>;
export function find(predicate: Predicate): unknown {
  return firstMatch('find', predicate, () => absent);
}

/**
 * As `find`, but with no match `set` and `upsert` append.
 *
 * @param predicate A test of a value and its key.
 * @category Compose optics
 * @example
 * ```ts
 * import { findOrAppend, set } from '@pathlens/core';
 *
 * set([{ id: 1 }], findOrAppend((row) => row.id === 2), { id: 2 });
 * // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function findOrAppend<S, A extends ChildOf<S>>(
  predicate: (value: ChildOf<S>, key: KeyOf<S>) => value is A,
): Creatable<S, A>;
export function findOrAppend<S>(
  predicate: (value: ChildOf<S>, key: KeyOf<S>) => unknown,
): Creatable<S, ChildOf<S>>;
export function findOrAppend<Child, A extends Child>(
  predicate: (value: Child, key: unknown) => value is A,
): Creatable<Holding<Child>, A>;
export function findOrAppend<Child>(
  predicate: (value: Child, key: unknown) => unknown,
): Creatable<Holding<Child>, Child>;
export function findOrAppend(predicate: Predicate): unknown {
  return firstMatch('findOrAppend', predicate, slotAfterLast);
}
