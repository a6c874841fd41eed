import { PathError } from '@pathlens/core';

/** Reports a wrong argument where it is passed, and not in some later run. */
export function refuse(name: string, expected: string, found: unknown): never {
  const type = found === null ? 'null' : typeof found;
  throw new PathError('syntax', `${name} takes ${expected}, found ${type}`, `${name}()`);
}
