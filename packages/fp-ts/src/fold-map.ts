import type { Operations, Target } from '@pathlens/core';
import { refuseArgument } from '@pathlens/core/adapter';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { type Callback, expectFunction, hasMethods, opticOf } from './arguments';
import { pairwise } from './pairwise';
import type { Fp } from './types/fp';

export function bindFoldMap(operations: Pick<Operations, 'reduce'>): Fp['foldMap'] {
  return (<M>(monoid: Monoid<M>) => {
    if (!hasMethods(monoid, 'concat') || !('empty' in Object(monoid))) {
      refuseArgument('foldMap', 'a Monoid, with concat and empty', monoid);
    }
    return (target: Target, fn: Callback<M>) => {
      const inner = opticOf(target);
      expectFunction('foldMap', fn);
      return (source: unknown): M => {
        const mapped = operations.reduce(source, inner, [] as M[], (list, value, key) => {
          list.push(fn(value, key));
          return list;
        });
        return pairwise(mapped, monoid.empty, (left, right) => monoid.concat(left, right));
      };
    };
  }) as never;
}
