import type { Operations, Target } from '@pathlens/core';
import type { Option } from 'fp-ts/lib/Option.js';
import { type Callback, type Erased, expectFunction, opticOf } from './arguments';
import { asSome, none } from './data';
import type { Fp } from './types/fp';

export function bindGetOption(operations: Pick<Operations, 'first' | 'has'>): Fp['getOption'] {
  return ((target: Erased) => {
    const first = operations.first(target);
    const has = operations.has(target);
    return (source: unknown): Option<unknown> => {
      const value = first(source);
      return value !== undefined || has(source) ? asSome(value) : none;
    };
  }) as never;
}

export function bindModifyOption(operations: Pick<Operations, 'modify'>): Fp['modifyOption'] {
  return ((target: Target, fn: Callback) => {
    const inner = opticOf(target);
    expectFunction('modifyOption', fn);
    return (source: unknown): Option<unknown> => {
      let found = false;
      const result = operations.modify(source, inner, (value, key) => {
        found = true;
        return fn(value, key);
      });
      return found ? asSome(result) : none;
    };
  }) as never;
}

export function bindSetOption(operations: Pick<Operations, 'modify'>): Fp['setOption'] {
  const modifyOption = bindModifyOption(operations);
  return ((target: Erased, value: unknown) => modifyOption(target, () => value)) as never;
}
