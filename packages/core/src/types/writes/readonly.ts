import type { Twin } from '../keys';
import type { Segment } from '../parse';
import type { Adapted } from '../shapes';
import type { Slot } from '../slots';
import type { Stop, Trail } from '../trail';
import type { CreatingSegments } from './creation';
import type { IsInPlace } from './in-place';
import type { WholeTrail } from './trail';

export type ReadonlyAdvice =
  'mutate cannot change what is readonly. Write without mutate, and keep the copy';

/** The rule for a write in place: it assigns to nothing that is `readonly`. */
export type ReadonlyKey<S, P, How, More extends Segment[] = []> =
  IsInPlace<S> extends true
    ? WholeTrail<S, P, More> extends Trail<Slot, [Stop, ...infer Stops extends Stop[]]>
      ? true extends AssignsReadonly<Stops, How>
        ? ReadonlyAdvice
        : never
      : never
    : never;

/** An adapter's collection is replaced in its holder, and nothing inside it changes in place. */
type AssignsReadonly<Stops, How> = Stops extends [infer Next extends Stop, ...infer Rest]
  ? IsReplaced<Next['found']['holder']> extends true
    ? false
    : AssignsAt<Next['found'], Next['rest'], How> | AssignsReadonly<Rest, How>
  : false;

type AssignsAt<Each extends Slot, Rest, How> = Each extends { presence: 'none' }
  ? false
  : true extends
        | (Rest extends [] ? true : false)
        | IsReplaced<Each['value']>
        | IsCreated<Each, Rest, How>
    ? IsReadonly<Each['holder'], Each['key']>
    : false;

/** Whether a write may have to put a new parent into the slot. */
type IsCreated<Each extends Slot, Rest, How> = [How, Rest] extends [
  'set' | 'insert' | 'assoc',
  CreatingSegments,
]
  ? [
      Extract<Each['value'], null | undefined> | Extract<Each['presence'], 'open' | 'optional'>,
    ] extends [never]
    ? false
    : true
  : false;

/** Whether TypeScript would refuse to assign to `Key` in a `Holder`. */
export type IsReadonly<Holder, Key> = Holder extends readonly unknown[]
  ? Holder extends unknown[]
    ? false
    : true
  : Holder extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Holder extends { clear: unknown }
      ? false
      : true
    : IsFrozen<{
        [K in keyof Holder as Key | Twin<Key> extends infer Name ? Reaching<Name, K> : never]: 0;
      }>;

type Reaching<Name, K> = Name extends K ? K : K extends Name ? K : never;

/** Assignability ignores `readonly`. Only the compiler's test for identical types sees it. */
type IsFrozen<T> =
  (<U>() => U extends T ? 1 : 0) extends <U>() => U extends { -readonly [K in keyof T]: 0 } ? 1 : 0
    ? false
    : true;

/** Whether `T` may be an adapter's collection. */
type IsReplaced<T> = unknown extends T
  ? false
  : true extends (T extends object ? ([Adapted<T>] extends [never] ? false : true) : false)
    ? true
    : false;
