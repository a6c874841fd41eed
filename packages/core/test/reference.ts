// A slow, direct reading of the rules for JSON data: list every place first, then write each one
// on a deep copy. It shares nothing with the source.

const isObject = (x) => typeof x === 'object' && x !== null;
const keysOf = (x) => (Array.isArray(x) ? [...x.keys()] : isObject(x) ? Object.keys(x) : []);
const owns = (x, key) => keysOf(x).some((own) => `${own}` === `${key}`);
const fault = (code) => Object.assign(new Error(code), { code });

/** The keys that one segment leads to from `node`, present or not. */
function step(node, segment) {
  const list = Array.isArray(node);
  if ('key' in segment) {
    const { key } = segment;
    if (list && key < 0 && node.length + key >= 0) return [node.length + key];
    return [list && /^\d+$/.test(key) ? +key : isObject(node) && !list ? `${key}` : key];
  }
  if (segment.append) return [list ? node.length : isObject(node) ? 'no list' : 0];
  if (segment.slice) return list ? keysOf(node).slice(...segment.slice) : [];
  if (segment.glob) return list ? [] : keysOf(node).filter((key) => key.startsWith(segment.glob));
  if (segment.where) {
    const { field, equal, value } = segment.where;
    return keysOf(node).filter(
      (key) => (owns(node[key], field) && node[key][field] === value) === equal,
    );
  }
  return keysOf(node);
}

export function places(data, segments) {
  let found = [{ keys: [], value: data, present: true }];
  for (const segment of segments) {
    found = found
      .filter(({ value }) => !segment.optional || value != null)
      .flatMap(({ keys, value }) =>
        step(value, segment).map((key) => ({
          keys: [...keys, key],
          present: owns(value, key),
          value: owns(value, key) ? value[key] : undefined,
        })),
      );
  }
  return found;
}

function put(node, [key, ...rest], value) {
  if (key === undefined) return value;
  const holder = node ?? (typeof key === 'number' ? [] : {});
  const child = put(owns(holder, key) ? holder[key] : undefined, rest, value);
  if (!isObject(holder)) throw fault('not-a-container');
  if (key === 'no list') throw fault('unsupported');
  if (!Array.isArray(holder)) {
    const pairs = Object.entries(holder);
    return Object.fromEntries([...pairs, [key, child]]);
  }
  if (typeof key !== 'number' || key < 0) throw fault('out-of-range');
  return Array.from({ length: Math.max(holder.length, key + 1) }, (_, at) =>
    at === key ? child : holder[at],
  );
}

export const upsert = (data, segments, fn) =>
  places(data, segments).reduce((result, place) => put(result, place.keys, fn(place.value)), data);

export const entries = (data, segments) =>
  places(data, segments)
    .filter((place) => place.present)
    .map((place) => [place.keys, place.value]);

export const modify = (data, segments, fn) =>
  entries(data, segments).reduce((result, [keys, value]) => put(result, keys, fn(value)), data);

export const remove = (data, segments) =>
  entries(data, segments).reduceRight((result, [keys]) => {
    const parent = keys.slice(0, -1).reduce((node, key) => node[key], result);
    const kept = keysOf(parent).filter((key) => key !== keys.at(-1));
    const smaller = Array.isArray(parent)
      ? kept.map((key) => parent[key])
      : Object.fromEntries(kept.map((key) => [key, parent[key]]));
    return put(result, keys.slice(0, -1), smaller);
  }, data);

/** Every node with its keys, parents first. */
export const descendants = (node, keys = []) => [
  [keys, node],
  ...keysOf(node).flatMap((key) => descendants(node[key], [...keys, key])),
];
