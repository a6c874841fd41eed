import type { Child, Gap, Hit, Overlaps } from './children';

/** The hits that a filter can match. None left means that the filter cannot fit. */
export type Filtered<H, Keys, Operator, Value> =
  H extends Hit<infer Element, infer Key>
    ? unknown extends Element
      ? Hit<unknown, Key>
      : [Fitting<Element, Keys, Operator extends '=' | '!=' ? Value : Ordered<Value>>] extends [
            never,
          ]
        ? never
        : Hit<Narrowed<Element, Keys, Operator, Value>, Key>
    : never;

/** Filters the children as one union, since `!=` keeps members that the value does not fit. */
export type FilteredChildren<Found, Detail> = Detail extends [
  infer Keys,
  infer Operator,
  infer Value,
]
  ? [Found] extends [Gap]
    ? Gap
    : Filtered<Hit<Extract<Found, Hit>[0], Extract<Found, Hit>[1]>, Keys, Operator, Value>
  : never;

type Ordered<Value> = Value extends string ? string : Value extends number ? number : never;

/** What a filter's left side finds in one element. */
type LeftSide<Found, Keys> = Keys extends [infer Key, ...infer Rest]
  ? LeftSide<Found extends Hit ? Child<Found[0], Key> : Gap, Rest>
  : Found;

/** The members of `Element` whose left side can hold `Value`. */
type Fitting<Element, Keys, Value> = Element extends unknown
  ? Overlaps<Value, Extract<LeftSide<Hit<Element>, Keys>, Hit>[0]> extends true
    ? Element
    : never
  : never;

type Narrowed<Element, Keys, Operator, Value> = Operator extends '!='
  ? Differing<Element, Keys, Value>
  : Fitting<Element, Keys, Operator extends '=' ? Value : Ordered<Value>>;

/** The members of `Element` whose left side is not always this one literal. */
type Differing<Element, Keys, Value> = string extends Value
  ? Element
  : number extends Value
    ? Element
    : Element extends unknown
      ? LeftSide<Hit<Element>, Keys> extends Hit<Value>
        ? never
        : Element
      : never;
