import type { InvalidPath } from '../hints';
import type { StrictFieldsLater } from './assign';
import type { Receiving, Removable, StrictValue, Writable } from './checks';
import type { Messages, Place } from './outcomes';
import type { IsStrict } from './settings';

/**
 * The checks of a write that had no source type, made when it meets its data. It refuses the data,
 * when intersected with it. `Out` is what is written, and `To` is a second path.
 */
export type WritableLater<Name, S, P, Out, To> = IsStrict extends true
  ? Name extends 'set' | 'upsert'
    ? Writable<S, P> & Taking<S, P, Out>
    : Name extends 'modify' | 'modifyAsync'
      ? Writable<S, P, 'modify'> & Taking<S, P, Out>
      : Name extends 'insert' | 'assoc' | 'transform'
        ? Writable<S, P, Name>
        : Name extends 'remove' | 'rename'
          ? Removable<S, P>
          : Name extends 'move' | 'moveOnto'
            ? Removable<S, P> & Receiving<S, P, To>
            : Name extends 'swap'
              ? Writable<S, P, 'modify'> & Writable<S, To, 'modify'>
              : Name extends 'assign'
                ? StrictFieldsLater<S, P, Out>
                : unknown
  : unknown;

type Taking<S, P, Out> =
  Place<Out> extends { holds: StrictValue<S, P, unknown> }
    ? unknown
    : InvalidPath<Messages['mixed']>;
