import { pipe } from 'fp-ts/function';
import {
  assoc,
  compose,
  fieldAt,
  get,
  insert,
  type Lens,
  modify,
  move,
  type PathTo,
  set,
  unchecked,
  type ValidWrite,
  type WriteAt,
} from '../../../src';
import { omit } from '../../../src/tree';

// Everyday generic code needs no cast.

interface User {
  name: string;
  age: number;
}
declare const data: { user: User };

export const reorder = <T>(xs: T[], i: number, j: number): T[] => move(xs, [i], [j]);
export const add = <T>(xs: T[], i: number, x: T): T[] => insert(xs, [i], x);
export const put = <K extends keyof User>(key: K, value: User[K]): typeof data =>
  set(data, ['user', key], value);
export const counted: (User & { n: number })[] = [data.user].map(assoc('n', 1));
export const older: typeof data = set(data, compose('user', 'age'), 37);

export const clear = <S, P extends string>(form: S, name: PathTo<S, P, string, null>): S =>
  set(form, fieldAt(name, ''), '');
export const prepend = <S, P extends string, T>(form: S, name: PathTo<S, P, T[]>, item: T): S =>
  modify(form, fieldAt(name), (items) => insert(items, '[0]', item));

interface Box<T> {
  value: T;
  byId: Record<string, T>;
}
export const unbox = <T>(box: Box<T>): T => get(box, 'value');
export const file = <T>(box: Box<T>, id: string): Box<T> => set(box, ['byId', id], box.value);

export const setEach = <S, A>(all: S[], at: Lens<S, A>, value: A): S[] => all.map(set(at, value));
export const restart = <S>(state: S, at: Lens<S, number>): S =>
  pipe(
    state,
    set(at, 0),
    modify(at, (n) => n + 1),
  );
export const fill = <S, P extends string>(
  all: S[],
  path: ValidWrite<S, P>,
  value: WriteAt<S, P>,
): S[] => all.map(set(path, value));
// refused: not assignable to parameter of type 'S'
export const misapplied = <S, A>(at: Lens<S, A>, value: A) => set(at, value)(1);
export const hide = <S>(all: S[], path: string): S[] => all.map(omit([unchecked(path)]));
export const shift = <S>(all: S[], from: string, to: string): S[] =>
  all.map(move(unchecked(from), unchecked(to)));
