import type { Overlaps } from './keys';
import type { Condition } from './parse-filter';
import type { IsAny, Leaf } from './shapes';
import type { Below } from './slots';

// `Any` is a filter's alternatives, each a list of conditions. `Deep` says whether a condition on
// a nested key narrows the object that holds it, or only chooses among the elements.

/** The conditions that no element can be compared by. */
export type Misfit<Element, Any> = Any extends Condition[][]
  ? Unfitting<Element, Any[number][number]>
  : never;

type Unfitting<Element, C> = C extends Condition
  ? [Fitting<Element, C[0], Compared<C>>] extends [never]
    ? C
    : never
  : never;

type Compared<C extends Condition> = C[1] extends '=' | '!='
  ? C[2]
  : C[2] extends string
    ? string
    : C[2] extends number
      ? number
      : never;

/** The members of `Element` that can pass the filter. */
export type Matching<Element, Any, Deep = false> = Any extends unknown[]
  ? PassingAll<Element, Any[number], Deep>
  : never;

type PassingAll<Element, All, Deep> = All extends [infer C extends Condition, ...infer Rest]
  ? PassingAll<Deep extends true ? Inside<Passing<Element, C>, C> : Passing<Element, C>, Rest, Deep>
  : Element;

/** `@=` keeps the declared type, so that a write can put any other value in the match's place. */
type Passing<Element, C extends Condition> = C extends
  | [[], '=', unknown]
  | [[], '!=', NonNullable<unknown>]
  ? Element
  : C[1] extends '!='
    ? Differing<Element, C[0], C[2]>
    : Fitting<Element, C[0], Compared<C>>;

/** What a filter's left side finds in one element. */
type LeftSide<T, Keys> = Keys extends [infer Key, ...infer Rest]
  ? LeftSide<Below<T, Key>, Rest>
  : T;

/** The members of `Element` whose left side can hold `Value`. */
type Fitting<Element, Keys, Value> = Element extends unknown
  ? Overlaps<Value, LeftSide<Element, Keys>> extends true
    ? Element
    : never
  : never;

/** The members of `Element` whose left side is not always this one literal. */
export type Differing<Element, Keys, Value> = string extends Value
  ? Element
  : number extends Value
    ? Element
    : Element extends unknown
      ? [IsAny<LeftSide<Element, Keys>>, LeftSide<Element, Keys>] extends [false, Value]
        ? never
        : Element
      : never;

/** An element in which the union that holds a nested discriminant is narrowed by it. */
type Inside<Element, C extends Condition> = C[0] extends [infer Key, infer Next, ...infer Rest]
  ? Element extends Leaf | readonly unknown[]
    ? Element
    : Key extends keyof Element
      ? NarrowedAt<
          Element,
          Key,
          Inside<
            Passing<Element[Key], [[Next, ...Rest], C[1], C[2]]>,
            [[Next, ...Rest], C[1], C[2]]
          >
        >
      : Element
  : Element;

type NarrowedAt<T, Key extends keyof T, Narrow> = [NonNullable<T[Key]>] extends [Narrow]
  ? T
  : { [K in keyof T]: K extends Key ? Narrow : T[K] } & unknown;
