import { absent } from '../../absent';
import { builtInFor } from '../../containers/built-ins';
import type { ChildEntry, Refuse } from '../../containers/port';
import { writeThrough } from '../../containers/write';
import { fail } from '../../error';
import { attempt } from '../../values/attempt';
import { isBuiltInOrPrototype } from '../../values/properties';
import { isObject } from '../../values/shape';

const refuse: Refuse = (code, reason) => fail(code, reason, '');

/**
 * A copy of the plain objects, arrays, Maps and Sets in a value. `mutate` stores such a copy of an
 * inherited object or a default, since a later write would otherwise change what others use too.
 */
export function deepCopy(value: unknown, copies: Map<unknown, unknown> = new Map()): unknown {
  if (!isObject(value) || isBuiltInOrPrototype(value)) return value;
  const container = builtInFor(value);
  if (container.leaf) return value;
  if (!copies.has(value)) {
    // Until its copy is made, a value stands for itself, so a cycle leads back to the original.
    copies.set(value, value);
    const changes = Array.from(container.entries(value))
      .filter(([, child]) => isObject(child))
      .map(([key, child]): ChildEntry => [key, deepCopy(child, copies)]);
    const copy = attempt(() => writeThrough(container, value, changes, refuse));
    // What cannot be copied stays shared, as an instance does.
    if (copy !== absent) copies.set(value, copy);
  }
  return copies.get(value);
}
