import type { Chunk } from 'effect/Chunk';
import type { HashMap } from 'effect/HashMap';
import type { HashSet } from 'effect/HashSet';

/** The array, Map or Set type that paths see in one of Effect's collections, or `never`. */
export type ReadsLike<T> =
  T extends Chunk<infer Element>
    ? Element[]
    : T extends HashMap<infer Key, infer Value>
      ? ReadonlyMap<Key, Value>
      : T extends HashSet<infer Member>
        ? ReadonlySet<Member>
        : never;

declare module '@pathlens/core' {
  interface ContainerTypes<T> {
    effect: ReadsLike<T>;
  }
}
