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

function stateOf(value, walk) {
  if (ArrayBuffer.isView(value) && value instanceof DataView) return walk(value.buffer);
  for (const maker of [Map, Set]) {
    try {
      return walk([...maker.prototype.entries.call(value)]);
    } catch {}
  }
  return '';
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
    const fields = Reflect.ownKeys(value).map((key) => {
      const found = Object.getOwnPropertyDescriptor(value, key);
      const flags = `${+found.enumerable}${+found.configurable}${found.writable ?? 'accessor'}`;
      return `${String(key)}/${flags}=${walk(found.get ? found.get.call(value) : found.value)}`;
    });
    const state =
      value instanceof Map || value instanceof Set || value instanceof DataView
        ? stateOf(value, walk)
        : boxedValue(value);
    return `${typeof value}<${walk(Object.getPrototypeOf(value))}>${state}{${fields.join(', ')}}`;
  };
  return walk(root);
}

function boxedValue(value) {
  const maker = [Number, String, Boolean, Symbol, Date].find((kind) => value instanceof kind);
  try {
    return maker ? String(maker.prototype.valueOf.call(value)) : '';
  } catch {
    return 'no state';
  }
}
