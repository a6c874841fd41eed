import { isAction } from '../values';
import { encode } from './json';
import { encodePath } from './paths';
import { checkedActions, type Payload } from './payload';

/** The action creators of a slice. `instances` lets values hold an adapter's collections. */
export function createCreators(name: string, instances: boolean): object {
  const creator = <Args extends unknown[]>(
    verb: string,
    prepare: (type: string, ...args: Args) => Payload,
  ): object => {
    const type = `${name}/${verb}`;
    return Object.assign((...args: Args) => ({ type, payload: prepare(type, ...args) }), {
      type,
      match: (action: unknown): boolean => isAction(action) && action.type === type,
      toString: (): string => type,
    });
  };

  const pathOnly = (type: string, given: unknown): Payload => {
    const [path, markers] = encodePath(given, type);
    return markers ? { path, markers } : { path };
  };

  const withValue = (type: string, path: unknown, given: unknown): Payload => {
    const payload = pathOnly(type, path);
    const [value, restore] = encode(given, type, payload.path, instances);
    payload.value = value;
    if (restore) payload.restore = restore;
    return payload;
  };

  const withDestination = (type: string, from: unknown, destination: unknown): Payload => {
    const payload = pathOnly(type, from);
    const [to, toMarkers] = encodePath(destination, type);
    payload.to = to;
    if (toMarkers) payload.toMarkers = toMarkers;
    return payload;
  };

  return {
    set: creator('set', withValue),
    remove: creator('remove', pathOnly),
    merge: creator('merge', withValue),
    append: creator('append', (type, path: unknown, ...items: unknown[]) =>
      withValue(type, path, items),
    ),
    insert: creator('insert', withValue),
    move: creator('move', withDestination),
    increment: creator('increment', (type, path: unknown, by: unknown = 1) =>
      withValue(type, path, by),
    ),
    toggle: creator('toggle', pathOnly),
    reset: creator('reset', (type, path: unknown = '') => pathOnly(type, path)),
    batch: creator('batch', (type, actions: unknown) => ({
      actions: checkedActions(actions, type),
    })),
  };
}
