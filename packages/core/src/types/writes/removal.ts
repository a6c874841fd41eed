import type { IsRequired } from '../keys';
import type { IsArray, Seen } from '../shapes';
import type { Slot } from '../slots';

/** Whether a holder needs the slot: it is a required key, or a position in a tuple. */
export type IsNeeded<Each extends Slot> = Each extends { presence: 'none' }
  ? false
  : unknown extends Each['holder']
    ? false
    : Needs<Seen<Each['holder']>, Each['key']>;

type Needs<Like, Key> = Like extends readonly unknown[]
  ? IsArray<Like> extends true
    ? false
    : true
  : Like extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | undefined
    ? false
    : IsRequired<Like, Key>;

/** The rule for a removal whose result must have the data's type. */
export type RequiredKey<End extends Slot> =
  true extends IsNeeded<End>
    ? 'This key is required. Make it optional, or set another value'
    : never;
