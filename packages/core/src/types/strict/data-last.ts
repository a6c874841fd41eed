import type { StrictFieldsLater } from './assign';
import type { Both, Receiving, Removable, Writable } from './checks';
import type { IsStrict } from './settings';
import type { WriteCheck } from './write-check';

/**
 * The checks of a write that had no source type, made when it meets its data. It refuses the data,
 * when intersected with it. `Out` is what is written, and `To` is a second path.
 */
export type WritableLater<Name, S, P, Out, To> = IsStrict extends true
  ? Name extends 'set' | 'upsert'
    ? WriteCheck<'set', S, P, Out>
    : Name extends 'modify' | 'modifyAsync'
      ? WriteCheck<'modify', S, P, Out>
      : Name extends 'insert' | 'assoc' | 'transform'
        ? Writable<S, P, Name>
        : Name extends 'remove' | 'rename'
          ? Removable<S, P>
          : Name extends 'move' | 'moveOnto'
            ? Both<Removable<S, P>, Receiving<S, P, To>>
            : Name extends 'swap'
              ? Both<Writable<S, P, 'modify'>, Writable<S, To, 'modify'>>
              : Name extends 'assign'
                ? StrictFieldsLater<S, P, Out>
                : unknown
  : unknown;
