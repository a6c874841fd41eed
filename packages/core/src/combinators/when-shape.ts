import type { AnyContainer } from '../containers/port';
import { describe, fail } from '../error';
import { opticOf } from '../optic/optic';
import { MAY_MISS } from '../path/step';
import type { Prism } from '../types/kinds';
import { type Shape, shapeOf } from '../values/shape';
import type { Containers } from '../walker/run';
import { customStep } from '../walker/visit';

const SHAPES: readonly string[] = ['plain', 'list', 'map', 'set', 'instance', 'opaque'];

/** As `shapeOf`, but a collection that a user's container takes is a list, a set or a map. */
function shapeUnder(containers: Containers, value: unknown): Shape {
  if (typeof value !== 'object' || !value) return 'opaque';
  const container: AnyContainer | undefined = containers.find((one) => one.is(value));
  const isBuiltIn = !container || container.storage;
  if (isBuiltIn) return shapeOf(value);
  if (container.length) return 'list';
  return container.members ? 'set' : 'map';
}

/**
 * The focus, if `shapeOf` gives one of these shapes for it. A collection that the operation has a
 * container for, such as an Immutable.js List, counts as a `'list'`, a `'set'` or a `'map'`. A place
 * with no value counts as `'opaque'`, as `undefined` does.
 *
 * It breaks the laws when you write a value of another shape: the next read misses it.
 *
 * @param shapes Names that `shapeOf` gives.
 * @returns A prism.
 * @category Compose optics
 * @example
 * ```ts
 * import { getAll, optic, whenShape } from '@pathlens/core';
 *
 * const lists = optic().at('**').compose(whenShape('list'));
 * getAll({ a: [1], b: { c: [2] } }, lists); // => [[1], [2]]
 * ```
 */
export function whenShape<S>(...shapes: ReturnType<typeof shapeOf>[]): Prism<S, S> {
  for (const shape of shapes) {
    if (SHAPES.includes(shape)) continue;
    const found = typeof shape === 'string' ? `'${shape}'` : describe(shape);
    fail('syntax', `whenShape takes ${SHAPES.join(', ')}, found ${found}`, 'whenShape()');
  }
  return opticOf(
    customStep({
      traits: MAY_MISS,
      keepsNothing: true,
      build: (focus) => focus,
      link: (next, run) => (node, key, parent, place) =>
        shapes.includes(shapeUnder(run.containers, node)) ? next(node, key, parent, place) : node,
    }),
  );
}
