import { isAction } from '../values';
import { encode } from './json';
import { checkedActions, checkedPath, type Payload } from './payload';

/**
 * The action creators of a slice. `instances` lets values hold an adapter's collections, and `wraps`
 * says that the slice has a reducer, from whose `insert` and `move` its own must differ.
 */
export function createCreators(name: string, instances: boolean, wraps: boolean): object {
  const mark: Payload = wraps ? { pathlens: true } : {};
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

  const pathOnly = (type: string, path: unknown): Payload => ({ path: checkedPath(path, type) });

  const withValue = (type: string, path: unknown, given: unknown): Payload => {
    const checked = checkedPath(path, type);
    const [value, restore] = encode(given, type, path, instances);
    return restore ? { path: checked, value, restore } : { path: checked, value };
  };

  return {
    set: creator('set', withValue),
    remove: creator('remove', pathOnly),
    merge: creator('merge', withValue),
    append: creator('append', (type, path: unknown, ...items: unknown[]) =>
      withValue(type, path, items),
    ),
    insert: creator('insert', (type, path: unknown, value: unknown) => ({
      ...withValue(type, path, value),
      ...mark,
    })),
    move: creator('move', (type, from: unknown, to: unknown) => ({
      ...pathOnly(type, from),
      to: checkedPath(to, type),
      ...mark,
    })),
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
