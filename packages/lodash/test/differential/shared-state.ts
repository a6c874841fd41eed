import { builtIns } from './describe';
import { NAMES } from './recipes';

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
      // No generated path names a built-in's other keys.
      if (typeof keys[at] === 'string' && !NAMES.has(keys[at])) continue;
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

/** Watches the built-ins, each prototype that is added, and all that it holds as data. */
export function watch() {
  const shared = new Set();
  const records = [];
  const add = (object) => {
    if (Object(object) !== object || shared.has(object)) return;
    const recorded = record(object);
    shared.add(object);
    records.push(recorded);
    for (const { value } of recorded.descriptors) add(value);
  };
  return { shared, add, restore: () => restore(records) | restore(builtInRecords) };
}
