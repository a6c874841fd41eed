import type { Operations, Target } from '@pathlens/core';
import { type Callback, expectFunction, hasMethods, refuse } from './arguments';
import { partsAt } from './parts';
import { type AnyApplicative, sequence } from './sequence';
import type { ModifyF } from './types/modify-f';

export function bindModifyF(operations: Pick<Operations, 'get' | 'modify'>): ModifyF {
  return ((F: AnyApplicative) => {
    if (!hasMethods(F, 'of', 'map', 'ap')) {
      refuse('modifyF', 'an Applicative, with of, map and ap', F);
    }
    return (target: Target, fn: Callback) => {
      const parts = partsAt(operations, target);
      expectFunction('modifyF', fn);
      return (source: unknown): unknown => {
        const foci = parts.read(source);
        const effects = foci.map(([value, key]) => fn(value, key));
        return sequence(F, effects, (values) => parts.write(source, foci, values));
      };
    };
  }) as never;
}
