import { absent, type Container } from '@pathlens/core';
import * as Immutable from 'immutable';
import { type Changes, create, hasMethods, isTransient, put } from './collection';

type AnyRecord = Immutable.Record<Record<string, unknown>>;

/** `has` alone would take `7` for `'7'`, and core would see two keys where there is one. */
const isField = (record: AnyRecord, key: unknown): key is string =>
  typeof key === 'string' && record.has(key);

/** The prototypes of a record, from its own class up to `Record` itself. */
function classesOf(record: AnyRecord): object[] {
  const chain: object[] = [];
  for (let at = Object.getPrototypeOf(record); at; at = Object.getPrototypeOf(at)) chain.push(at);
  return chain.slice(0, -1);
}

function isGetter(record: AnyRecord, key: unknown): boolean {
  if (typeof key !== 'string' && typeof key !== 'symbol') return false;
  const owner = classesOf(record).find((prototype) => Object.hasOwn(prototype, key));
  return owner !== undefined && Object.getOwnPropertyDescriptor(owner, key)?.get !== undefined;
}

/** Built by the factory that `Record()` returned: a subclass's constructor may take anything. */
function copyOf(record: AnyRecord): AnyRecord {
  const factory = (classesOf(record).at(-2) as object).constructor;
  return Reflect.construct(factory, [record.toSeq()], record.constructor);
}

const apply = (record: AnyRecord, [key, child]: Changes[number]): AnyRecord =>
  child === absent ? record.delete(key as string) : put(record, key as string, child);

export const records: Container<AnyRecord> = {
  is: (value) => Immutable.isRecord(value) && hasMethods(value),
  get(record, key) {
    if (isField(record, key)) return record.get(key);
    return isGetter(record, key) ? Reflect.get(record, key as PropertyKey) : absent;
  },
  entries: (record) => record,
  create,
  write(source, changes, refuse) {
    for (const [key, child] of changes) {
      if (child !== absent && !isField(source, key)) {
        const fields = Array.from(source, ([name]) => name).join(', ');
        refuse(
          'out-of-range',
          `a Record has only the keys that it was defined with (${fields})`,
          key,
        );
      }
    }
    const record = isTransient(source) ? copyOf(source) : source;
    // Fast path: one change has nothing to batch, and saves the cost of a transient.
    const next =
      changes.length === 1
        ? apply(record, changes[0])
        : record.withMutations((draft) => changes.reduce(apply, draft));
    // Removing a key, or writing `undefined`, restores a default that it may hold already.
    const same = ([key]: Changes[number]): boolean =>
      Object.is(next.get(key as string), source.get(key as string));
    return changes.every(same) ? source : next;
  },
};
