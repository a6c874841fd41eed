import { assoc, compose, fieldAt, get, insert, modify, move, type PathTo, set } from '../../../src';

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
