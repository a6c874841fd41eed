import { describe } from '../error';
import { hidesKeys } from '../values/shape';
import { instances } from './built-ins';
import type { AnyContainer } from './port';

/** The message for a collection that no container handles. */
export const cannotEnter = (collection: object): string =>
  `Cannot enter an unknown collection, ${describe(collection)}: use its adapter, such as pathlens/immutable or pathlens/effect, a container, or redact for a log`;

/**
 * The container through which a path enters an unknown collection. A field that it has may be named,
 * as a playlist's `title`. Any other key, and a wildcard, could mean its contents, and is refused.
 */
export function fieldsOfCollection(
  collection: object,
  refuse: (reason: string) => never,
): AnyContainer {
  const refuseContents = (): never => refuse(cannotEnter(collection));
  // With `get` and `has` it has keys of its own, so even a field's name could mean one of those.
  if (hidesKeys(collection)) refuseContents();
  return {
    ...instances,
    has: (node: never, key) => instances.has?.(node, key) || refuseContents(),
    entries: refuseContents,
  };
}
