import type { SureKeys } from '../assigned';
import type { InvalidPath } from '../hints';
import type { AnyOptic, FocusOfOptic } from '../kinds';
import type { Both, Faulted, Fitting, Refusing } from './checks';
import type { FollowWrite } from './follow-write';
import type { Entered } from './optics';
import type { Messages } from './outcomes';
import type { MadeWith } from './parents';
import type { IsStrict } from './settings';

// `assign` is checked as a `set` of each field, except that a new parent gets them all at once.

/** What the fields must be as well, for the target `P` and the keys of `Given`. */
export type StrictFields<S, P, Given> = IsStrict extends true
  ? Refusing<FieldFaults<S, P, Given>> & Values<S, P, Given>
  : unknown;

/** `StrictFields` for a call that had no source type. It refuses the data. */
export type StrictFieldsLater<S, P, Given> = IsStrict extends true
  ? Both<
      Refusing<FieldFaults<S, P, Given>>,
      [Given] extends [Values<S, P, Given>] ? unknown : InvalidPath<Messages['mixed']>
    >
  : unknown;

type FieldFaults<S, P, Given> = Faulted<S, P, 'set', AtField<S, P, Given, keyof Given>>;

type Values<S, P, Given> = { [Key in keyof Given]: Fitting<AtField<S, P, Given, Key>, unknown> };

type AtField<S, P, Given, Key> = Key extends unknown
  ? P extends AnyOptic
    ? FollowWrite<Entered<P['kind'], FocusOfOptic<P>>, '', 'set', [Field<Key, Given>]>
    : FollowWrite<S, P, 'set', [Field<Key, Given>]>
  : never;

/** The segment for one field. An object's own keys are never numbers. */
type Field<Key, Given> = ['key', Key extends number ? `${Key}` : Key, MadeWith<SureKeys<Given>>];
