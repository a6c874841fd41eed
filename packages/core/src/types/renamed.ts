import type { InvalidPath } from './hints';
import type { KeyRenamed, Renaming } from './key-renamed';
import type { Segment, Segments } from './parse';
import type { Path } from './path';
import type { With } from './replace';
import type { IsOpaque, Keyless, Seen } from './shapes';
import type { IsDynamic, Trail, Walk } from './trail';

/** The type that `rename` leaves. It is `S` for an optic, for `**` and for a run-time path. */
export type Renamed<S, P, Key> = [P] extends [never]
  ? S
  : P extends Path
    ? IsDynamic<P> extends true
      ? S
      : Split<Segments<P>> extends [
            infer Init,
            infer Last extends Segment,
            infer Sure extends boolean,
          ]
        ? RenamedBelow<S, Init, [Last, Key, Sure]>
        : S
    : S;

/** The segments that lead to the holder, the one that names the key, and whether that is sure to. */
type Split<List> = List extends readonly [...infer Init, infer Last extends Segment]
  ? Last[0] extends 'present'
    ? Split<Init> extends [infer Before, infer Named, boolean]
      ? [Before, Named, false]
      : null
    : [Init, Last, Last[0] extends 'key' ? true : false]
  : null;

type HolderAt<S, Init> = Walk<S, Init> extends Trail<infer End> ? End['value'] : unknown;

/** Where no holder's type changes, as in a record, the result is `S` by name. */
type RenamedBelow<S, Init, R extends Renaming> = [Changed<HolderAt<S, Init>, R>] extends [never]
  ? S
  : With<S, Init, [never, false, R]>;

/** The members of `T` that the renaming gives another type. */
type Changed<T, R extends Renaming> = T extends unknown
  ? [KeyRenamed<T, R>, AllKeys<KeyRenamed<T, R>>] extends [T, keyof T]
    ? never
    : T
  : never;

type AllKeys<T> = T extends unknown ? keyof T : never;

/** Refuses a path whose matches have no key to rename, when intersected with its type. */
export type Renamable<S, P> = [P] extends [never]
  ? unknown
  : [IsKeyless<S, P>] extends [true]
    ? InvalidPath<[P, 'is not a key of an object or a Map']>
    : unknown;

type IsKeyless<S, P> = P extends Path
  ? IsDynamic<P> extends true
    ? false
    : Split<Segments<P>> extends [infer Init, unknown, unknown]
      ? IsListOrSet<HolderAt<S, Init>>
      : true
  : false;

type IsListOrSet<T> =
  IsOpaque<T> extends true
    ? false
    : T extends null | undefined
      ? never
      : Seen<T> extends Keyless
        ? true
        : false;
