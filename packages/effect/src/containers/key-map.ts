import type { Container } from '@pathlens/core';
import * as MutableHashMap from 'effect/MutableHashMap';
import * as Option from 'effect/Option';

type KeyMap = ReturnType<NonNullable<Container['keyMap']>>;

/** Effect 3 cannot find NaN in a map, so this stands for it. */
const NAN: symbol = /* @__PURE__ */ Symbol('NaN');

const findable = (key: unknown): unknown => (Number.isNaN(key) ? NAN : key);

/** Tells keys apart as `Equal.equals` does. Effect's own maps keep no order, so a list does. */
export function keyMap(): KeyMap {
  const indexes = MutableHashMap.empty<unknown, number>();
  const values: unknown[] = [];
  const indexOf = (key: unknown): number =>
    Option.getOrElse(MutableHashMap.get(indexes, findable(key)), () => values.length);
  return {
    has: (key) => MutableHashMap.has(indexes, findable(key)),
    get: (key) => values[indexOf(key)],
    set(key, value) {
      const index = indexOf(key);
      MutableHashMap.set(indexes, findable(key), index);
      values[index] = value;
    },
    values: () => values,
  };
}
