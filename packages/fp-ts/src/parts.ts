import {
  getter,
  type Lens,
  type Operations,
  PathError,
  partsOf,
  type Target,
  when,
} from '@pathlens/core';
import { isReadOnly, opticOf, pathOf } from './arguments';

export type Focus = readonly [value: unknown, key: unknown];

/** A target's foci as a list, to read now and write back later. */
export interface Parts {
  /** Each present focus once, in document order. */
  read(source: unknown): Focus[];
  /** Puts `values` where `foci` were read. The source itself, if none differs. */
  write(source: unknown, foci: readonly Focus[], values: readonly unknown[]): unknown;
}

export function partsAt(operations: Pick<Operations, 'get' | 'modify'>, target: Target): Parts {
  const inner = opticOf(target);
  const path = pathOf(target);
  if (isReadOnly(inner.kind)) {
    throw new PathError('kind', `Cannot write through a getter or a fold (path '${path}')`, path);
  }

  // `partsOf` gives no keys, and `reduce` may visit a place twice. So `when` notes each key, and
  // the getter that runs straight after it pairs that with the value.
  let lastKey: unknown;
  const noteKey = (_: unknown, key: unknown): boolean => {
    lastKey = key;
    return true;
  };
  const withKey = (value: unknown): Focus => [value, lastKey];
  const keyed = partsOf(inner.compose(when(noteKey), getter(withKey)));
  const parts: Lens<unknown, unknown[]> = partsOf(inner);

  /** Makes a failure name the caller's target rather than the optic that wraps it. */
  function renamed(error: unknown, wrapper: object): unknown {
    if (!(error instanceof PathError) || error.path !== String(wrapper)) return error;
    const message = error.message.replace(`'${error.path}'`, () => `'${path}'`);
    return new PathError(error.code, message, path);
  }

  return {
    read(source) {
      try {
        return operations.get(source, keyed);
      } catch (error) {
        throw renamed(error, keyed);
      }
    },
    write(source, foci, values) {
      const kept = (at: number): boolean => Object.is(values[at], foci[at][0]);
      if (values.every((_, at) => kept(at))) return source;
      try {
        // A user's lens may build its focus anew on each read, so a kept one is handed back as is.
        return operations.modify(source, parts, (current) =>
          values.map((value, at) => (kept(at) ? current[at] : value)),
        );
      } catch (error) {
        throw renamed(error, parts);
      }
    },
  };
}
