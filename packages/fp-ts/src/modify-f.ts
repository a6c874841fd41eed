import type { Operations, Target } from '@pathlens/core';
import { refuseArgument, splitModify } from '@pathlens/core/adapter';
import { type Callback, expectFunction, hasMethods } from './arguments';
import { type AnyApplicative, sequence } from './sequence';
import type { ModifyF } from './types/modify-f';

export function bindModifyF({ containers }: Pick<Operations, 'containers'>): ModifyF {
  return ((F: AnyApplicative) => {
    if (!hasMethods(F, 'of', 'map', 'ap')) {
      refuseArgument('modifyF', 'an Applicative, with of, map and ap', F);
    }
    return (target: Target, fn: Callback) => {
      const findMatches = splitModify(target, containers);
      expectFunction('modifyF', fn);
      return (source: unknown): unknown => {
        const { values, keys, finish } = findMatches(source);
        const effects = values.map((value, at) => fn(value, keys[at]));
        return sequence(F, effects, finish);
      };
    };
  }) as never;
}
