import { builtIns } from './describe';

const record = (object) => ({
  object,
  keys: Reflect.ownKeys(object),
  descriptors: Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)),
});

/** Undoes any change to the recorded objects, and says whether there was one. */
function restore(records) {
  let changed = false;
  for (const { object, keys, descriptors } of records) {
    const now = Reflect.ownKeys(object);
    let same = now.length === keys.length;
    for (let at = 0; same && at < keys.length; at++) {
      const found = Object.getOwnPropertyDescriptor(object, keys[at]);
      same = found !== undefined && Object.is(found.value, descriptors[at].value);
    }
    if (same) continue;
    changed = true;
    for (let at = 0; at < now.length; at++) Reflect.deleteProperty(object, now[at]);
    for (let at = 0; at < keys.length; at++)
      Reflect.defineProperty(object, keys[at], descriptors[at]);
  }
  return changed;
}

const named = (object) => ['toString', 'call', 'constructor'].flatMap((key) => object[key] ?? []);
const reachable = builtIns.filter((object) => Object.hasOwn(object, 'constructor'));
const builtInRecords = [...new Set([...reachable, ...reachable.flatMap(named)])].map(record);

/** Watches the built-ins, the given prototypes and all that those hold as data. */
export function watch(prototypes) {
  const shared = new Set(prototypes);
  for (const object of shared) {
    for (const key of Reflect.ownKeys(object)) {
      const { value } = Object.getOwnPropertyDescriptor(object, key);
      if (Object(value) === value) shared.add(value);
    }
  }
  const records = [...shared].map(record);
  return { shared, restore: () => restore(records) | restore(builtInRecords) };
}
