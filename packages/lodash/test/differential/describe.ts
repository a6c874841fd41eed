import { types } from 'node:util';

const KNOWN = new Map<unknown, string>();
const MAKERS = [
  ...[Object, Function, Array, String, Number, Boolean, Symbol, BigInt, Error, Date, RegExp],
  ...[Map, Set, WeakMap, WeakSet, ArrayBuffer, DataView, Uint8Array, Buffer],
  Object.getPrototypeOf(Uint8Array),
];

for (const maker of MAKERS) {
  KNOWN.set(maker, maker.name).set(maker.prototype, `${maker.name}.prototype`);
}
for (const [owner, name] of [...KNOWN]) {
  for (const key of Reflect.ownKeys(owner)) {
    const { value } = Object.getOwnPropertyDescriptor(owner, key);
    if (typeof value === 'function' && !KNOWN.has(value))
      KNOWN.set(value, `${name}.${String(key)}`);
  }
}

/** The built-ins that generated paths can reach. */
export const builtIns = [...KNOWN.keys()];

/** What a built-in holds outside its properties. */
function stateOf(value) {
  if (types.isMap(value) || types.isSet(value)) return [...value.entries()];
  if (types.isDataView(value)) return value.buffer;
  return types.isBoxedPrimitive(value) || types.isDate(value) ? value.valueOf() : undefined;
}

/**
 * Text that tells apart any two values that a program could: by prototype, key order, holes,
 * property attributes and which objects are the same one.
 */
export function describe(root) {
  const seen = new Map();
  const walk = (value) => {
    if (Object(value) !== value)
      return Object.is(value, -0) ? '-0' : `${typeof value}:${String(value)}`;
    if (KNOWN.has(value)) return KNOWN.get(value);
    if (seen.has(value)) return `#${seen.get(value)}`;
    seen.set(value, seen.size);
    const fields = Reflect.ownKeys(value)
      .filter((key) => key !== 'stack')
      .map((key) => {
        const found = Object.getOwnPropertyDescriptor(value, key);
        const flags = `${+found.enumerable}${+found.configurable}${found.writable ?? 'accessor'}`;
        return `${String(key)}/${flags}=${walk(found.get ? found.get.call(value) : found.value)}`;
      });
    const state = walk(stateOf(value));
    return `${typeof value}<${walk(Object.getPrototypeOf(value))}>${state}{${fields.join(', ')}}`;
  };
  return walk(root);
}
