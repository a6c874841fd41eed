import type { Key } from '../path/key';

/** Where lodash would make a write and this package must not, the caller is told. */
export function refuse(key: Key, reason: string): never {
  throw new TypeError(`Cannot write at '${String(key)}': ${reason}`);
}
