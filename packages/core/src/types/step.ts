import type { Matching, Misfit } from './filter';
import type { GlobKeys, Overlaps } from './keys';
import type { Seen, Undeclared } from './shapes';
import type { AfterLast, AtKey, EachChild, Gap, Slot } from './slots';

/** The slots that a segment of this `Type` and `Detail` reaches from the slots `Here`. */
export type Step<Here extends Slot, Type, Detail> = Type extends 'stop' | 'present'
  ? Guarded<Here>
  : Type extends 'filter' | 'choice'
    ? Filtered<Inside<Here, 'all', 0>, Detail, Type extends 'filter' ? true : false>
    : Inside<Here, Type, Detail>;

/** Each slot is entered on its own, since in a union `unknown` would swallow the other types. */
type Inside<Here extends Slot, Type, Detail> = Here extends { presence: 'none' }
  ? never
  : Children<[Here['value']] extends [never] ? unknown : Here['value'], Type, Detail>;

type Children<T, Type, Detail> = Type extends 'key'
  ? AtKey<T, Detail>
  : Type extends 'all'
    ? EachChild<T>
    : Type extends 'glob'
      ? WithKey<EachChild<T>, GlobKeys<Detail>>
      : Type extends 'slice'
        ? OfLists<EachChild<T>>
        : Type extends 'append'
          ? AfterLast<T>
          : Type extends 'descent'
            ? Slot<Undeclared, unknown, 'matched'>
            : Gap<T>;

type WithKey<Each, Keys> = Each extends Slot
  ? Overlaps<Each['key'], Keys> extends true
    ? Each
    : never
  : never;

type OfLists<Each> = Each extends Slot
  ? unknown extends Each['holder']
    ? Each
    : Seen<Each['holder']> extends readonly unknown[]
      ? Each
      : never
  : never;

/** `?.`, `!`, `[?]` and the markers stay at their slot, and go on only if it holds a value. */
type Guarded<Here extends Slot> = Here extends { presence: 'none' }
  ? never
  : unknown extends Here['value']
    ? Holding<Here, Here['value']> | Gap<undefined>
    :
        | Holding<Here, NonNullable<Here['value']>>
        | ([Extract<Here['value'], null | undefined>] extends [never] ? never : Gap<undefined>);

/** The slot with a narrower value, or `never` if no value is left. */
type Holding<Each extends Slot, Value> = [Value] extends [never]
  ? never
  : Slot<Value, Each['key'], 'matched', Each['holder']>;

/** Each condition must fit some child, since `!=` would keep every child for a mistyped key. */
type Filtered<Found, Any, Deep> = [Found] extends [Slot]
  ? unknown extends Found['value']
    ? Passing<Found, Any, Deep>
    : [Misfit<Found['value'], Any>] extends [never]
      ? Passing<Found, Any, Deep>
      : never
  : never;

type Passing<Each, Any, Deep> = Each extends Slot
  ? unknown extends Each['value']
    ? Each
    : Holding<Each, Matching<Each['value'], Any, Deep>>
  : never;
