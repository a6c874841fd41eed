import { type AnyContainer, keyMapFor } from '../containers/port';

/** A test for one key, by the container's own idea of equal keys. */
export function equalTo(key: unknown, container: AnyContainer): (other: unknown) => boolean {
  const keys = keyMapFor<true>(container);
  keys.set(key, true);
  return (other) => keys.has(other);
}
