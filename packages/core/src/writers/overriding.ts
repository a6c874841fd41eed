import { arrays, instances, maps, objects, sets, typedArrays } from '../containers/built-ins';
import type { AnyContainer } from '../containers/port';
import { isUnknownCollection } from '../values/shape';
import type { Containers } from '../walker/run';

/** Members that take the place of a container's own. */
export type Overrides = (container: AnyContainer) => Partial<AnyContainer>;

/**
 * A table's containers and the built-in ones, each with some members overridden. This is how
 * `batch` and `mutate` change the way that a write stores, with no help from the walker.
 */
export function overriding(containers: Containers, overrides: Overrides): Containers {
  // No container here may take an unknown collection, such as `Headers`, which the walker must refuse.
  const others = { ...instances, is: (value: object) => !isUnknownCollection(value) };
  return [...containers, arrays, objects, maps, sets, typedArrays, others].map(
    (container: AnyContainer) => ({ ...asLiteral(container), ...overrides(container) }),
  );
}

/** The tables that one `batch` or `mutate` has made, by the containers that each stands in for. */
export type Tables = Map<Containers | undefined, Containers>;

/** The table for `containers`. `make` is called only the first time that it is asked for. */
export function tableFor(
  tables: Tables,
  containers: Containers,
  make: () => Containers,
): Containers {
  // Two calls with no containers may each have an empty array of their own.
  const key = containers.length ? containers : undefined;
  const table = tables.get(key) ?? make();
  tables.set(key, table);
  return table;
}

const METHODS = [
  'is',
  'has',
  'get',
  'entries',
  'write',
  'length',
  'create',
  'keyMap',
  'ordered',
] as const;

/** A container that can be spread. A user's may be an instance, whose methods a spread would lose. */
function asLiteral(container: AnyContainer): AnyContainer {
  if (container.storage) return container;
  const { members, readOnly } = container;
  const bound = METHODS.map((name) => [name, container[name]?.bind(container)]);
  return { members, readOnly, ...Object.fromEntries(bound) };
}
