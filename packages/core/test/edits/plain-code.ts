// Reading and changing objects, arrays and Maps by hand. A Set is taken whole.

export const fault = (code) => {
  throw Object.assign(new Error(code), { code });
};

export const isBranch = (value) => typeof value === 'object' && !!value && !(value instanceof Set);
export const isKeyed = (value) => isBranch(value) && !Array.isArray(value);

export const pairsOf = (node) =>
  Array.isArray(node) || node instanceof Map ? [...node.entries()] : Object.entries(node);

export const childAt = (node, key) => new Map(pairsOf(node)).get(key);
export const valueAt = (data, keys) => keys.reduce(childAt, data);
export const holderOf = (data, keys) => valueAt(data, keys.slice(0, -1));

export function put(node, key, value) {
  if (node instanceof Map) node.set(key, value);
  else
    Object.defineProperty(node, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function drop(node, key) {
  if (node instanceof Map) node.delete(key);
  else if (Array.isArray(node)) node.splice(key, 1);
  else delete node[key];
}

/** The keys to every value, parents first. */
export const placesIn = (node) => [
  [],
  ...(isBranch(node) ? pairsOf(node) : []).flatMap(([key, child]) =>
    placesIn(child).map((keys) => [key, ...keys]),
  ),
];

/** One of the places that pass, or else one that is always there. */
export function pickPlace(data, pick, passes = () => true) {
  const places = placesIn(data).filter((keys) => keys.length && passes(keys));
  return places[pick % places.length] ?? ['a'];
}

export const startsWith = (keys, start) => start.every((key, at) => keys[at] === key);
