import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import { isKeyTest } from '../../path/step';
import { attempt } from '../../values/attempt';
import { isObject, shapeOf } from '../../values/shape';
import type { PathSet } from '../one-walk/path-set';

// A path may name what an object has and its snapshot does not show under that key: a getter, a
// field that `toJSON` renames, or a Map's key that is no text. The snapshot may still hold the value
// elsewhere, as in the field behind the getter.

/** A value of the data, and the paths that go on from it. */
export type Reached = readonly [value: unknown, paths: PathSet];

/** The paths that name a key, exactly or by a pattern. A wildcard names none, so it runs no getter. */
function pathsNaming(key: unknown, { moves }: PathSet): PathSet | undefined {
  const isText = !isObject(key) && typeof key !== 'symbol';
  let paths = isText ? moves.names.get(String(key)) : undefined;
  for (const { by, onward } of moves.keys) if (by === key) paths = onward.with(paths);
  for (const { by, onward } of moves.everyChild?.moves.tests ?? []) {
    if (isKeyTest(by) && by.test(undefined, key)) paths = onward.with(paths);
  }
  return paths;
}

/** The names of the getters that a prototype and those above it have. */
function gettersOf(prototype: object | null): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(prototype).filter(
    (name) => Object.getOwnPropertyDescriptor(prototype, name)?.get,
  );
  return [...own, ...gettersOf(Object.getPrototypeOf(prototype))];
}

/** Finds what paths name in the objects of the data, but not in their snapshots. */
export class UnshownParts {
  private readonly gettersByPrototype = new Map<unknown, string[]>();

  reachedIn(source: object, shown: object, paths: PathSet): Reached[] {
    const reached: Reached[] = [];
    const add = (key: unknown, read: () => unknown): void => {
      const onward = pathsNaming(key, paths);
      const value = onward ? attempt(read) : absent;
      if (onward && value !== absent) reached.push([value, onward]);
    };
    for (const name of this.namesIn(source)) {
      if (!Object.hasOwn(shown, name)) add(name, () => (source as Fields)[name]);
    }
    if (shapeOf(source) !== 'map') return reached;
    // Only a key that is text, and that no other key prints as, stands in the snapshot as it is.
    const map = source as Map<unknown, unknown>;
    const hasTwins = map.size > Object.keys(shown).length;
    for (const [key, value] of map) {
      if (hasTwins || (typeof key !== 'string' && typeof key !== 'number')) add(key, () => value);
    }
    return reached;
  }

  private namesIn(source: object): string[] {
    const prototype = Object.getPrototypeOf(source);
    const getters = this.gettersByPrototype.get(prototype) ?? gettersOf(prototype);
    this.gettersByPrototype.set(prototype, getters);
    // The names of a list or of binary data are as many as its elements.
    const isList = Array.isArray(source) || ArrayBuffer.isView(source);
    return isList ? getters : Object.getOwnPropertyNames(source).concat(getters);
  }
}
