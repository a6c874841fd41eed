import { set } from '../../../src';

// A type parameter after a dot needs no cast.

interface User {
  name: string;
  age: number;
}
declare const data: { user: User };

export const put = <K extends keyof User>(key: K, value: User[K]): typeof data =>
  set(data, `user.${key}`, value);
