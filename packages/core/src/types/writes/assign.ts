import type { SureKeys } from '../assigned';
import type { NextKeys } from '../children';
import type { InvalidPath } from '../hints';
import type { KeyText } from '../keys';
import type { AnyOptic, FocusOfOptic } from '../kinds';
import type { Nearest } from '../near';
import type { IsDynamic, Stuck } from '../trail';
import type { ComputedField, UndeclaredKey } from './advice';
import type { FaultOn } from './check';
import type { FromTheEnd } from './lists';
import type { Entered } from './optics';
import type { MadeWith } from './parents';
import type { ReadonlyKey } from './readonly';
import type { Both, Or, Refusing } from './refusing';
import type { WholeTrail } from './trail';
import type { UnknownPlace } from './unknown-place';
import type { Mixed, PlacesOf, SlotsAtEnd, ValueFor } from './value';

// `assign` is checked as a `set` of each field, except that a new parent gets them all at once.

/** Refuses a write of the keys of `Given`, when intersected with the type of its target `P`. */
export type Assignable<S, P, Given> = Refusing<
  ForFields<FieldFault<S, P, Given, keyof Given>, Given>
>;

/** A computed key in an object has lost its type, so the advice to give it one would not help. */
type ForFields<Advice, Given> = UndeclaredKey extends Advice
  ? string extends keyof Given
    ? ComputedField
    : Advice
  : Advice;

/** `Assignable` and `FieldValues` for a call that had no source type. It refuses the data. */
export type AssignableLater<S, P, Given> = Both<
  Assignable<S, P, Given>,
  [Given] extends [FieldValues<S, P, Given>]
    ? unknown
    : InvalidPath<Mixed<PlacesAt<S, P, Given, keyof Given>>>
>;

type FieldFault<S, P, Given, Key> = Key extends unknown
  ? true extends IsDynamic<P>
    ? UnknownPlace<S, P>
    : Or<
        | FromTheEnd<S, P>
        | UnknownField<ToField<S, P, Given, Key>>
        | FaultOn<ToField<S, P, Given, Key>, 'set'>,
        ReadonlyKey<S, P, 'set', [Field<Key, Given>]>
      >
  : never;

type UnknownField<Result> =
  Result extends Stuck<['key', infer Key, MadeWith<unknown>], infer In>
    ? ['There is no field', Key, 'among', Nearest<NextKeys<In>, Key>]
    : never;

/** Each field must fit every place that it can be written to. */
export type FieldValues<S, P, Given> = {
  [Key in keyof Given]: ValueFor<PlacesAt<S, P, Given, Key>, string>;
};

type PlacesAt<S, P, Given, Key> = PlacesOf<SlotsAtEnd<ToField<S, P, Given, Key>>>;

type ToField<S, P, Given, Key> = P extends AnyOptic
  ? WholeTrail<Entered<P['kind'], FocusOfOptic<P>>, '', [Field<Key, Given>]>
  : WholeTrail<S, P, [Field<Key, Given>]>;

/** The segment for one field. An object's own keys are never numbers. */
type Field<Key, Given> = ['key', KeyText<Key>, MadeWith<SureKeys<Given>>];
