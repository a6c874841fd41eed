import { expectFunctions, fail } from '../error';
import { opticFor } from '../optic/optic';
import { routeOf } from '../optic/target';
import { print } from '../path/print';
import { keysStep } from '../path/step';
import type { Lens } from '../types/kinds';

/**
 * The path that a function reads, so that an editor's renames follow it.
 *
 * The function runs once, on a recorder, and anything but one chain of properties is a `syntax`
 * error. Digits are indexes, and `?.` cannot be seen: a write creates missing parents.
 *
 * @example
 * ```ts
 * import { select, set } from '@pathlens/core';
 *
 * set({ ship: { port: 'Riga' } }, select((s) => s.ship.port), 'Oslo');
 * // => { ship: { port: 'Oslo' } }
 * ```
 */
export function select<S, A>(read: (source: S) => A): Lens<S, A> {
  expectFunctions('select', read);
  const keys: PropertyKey[] = [];
  const refuse = (): never =>
    fail('syntax', 'select takes one chain of properties: s => s.a.b[0]', print([keysStep(keys)]));

  let tip: unknown;
  const extend = (): unknown => {
    const recorder: unknown = new Proxy(refuse, {
      ...Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, refuse])),
      get(_, key) {
        if (recorder !== tip || key === Symbol.toPrimitive || key === Symbol.iterator) refuse();
        keys.push(typeof key === 'string' && /^\d+$/.test(key) && `${+key}` === key ? +key : key);
        return extend();
      },
    });
    tip = recorder;
    return recorder;
  };

  if (read(extend() as S) !== tip) refuse();
  return opticFor(routeOf(keys));
}
