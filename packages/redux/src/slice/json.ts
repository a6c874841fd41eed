import { describe, fail, textOf } from '../error';
import type { Restore } from '../types/actions';
import { isPlain } from '../values';

// JSON drops or changes some values. An action holds null in their place and a `restore` tree
// that names them, so that it means the same before and after a trip through JSON.

const LOST = /* @__PURE__ */ new Map<unknown, unknown>([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
  ['-Infinity', Number.NEGATIVE_INFINITY],
  ['-0', -0],
]);

/** Marks an adapter's collection, which stays in the action and cannot be rebuilt from JSON. */
const INSTANCE = 'instance';

const MAX_LEVELS = 1000;

type Fields = Record<string, unknown>;

type Encoded = [json: unknown, restore?: Restore];

const isData = (value: unknown): value is Fields => Array.isArray(value) || isPlain(value);

const isExact = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  (Number.isFinite(value) && !Object.is(value, -0));

/** `fromEntries` defines its keys, so `__proto__` stays data. */
const rebuild = (node: Fields, entries: [string, unknown][]): unknown =>
  Array.isArray(node) ? entries.map(([, child]) => child) : Object.fromEntries(entries);

/** What JSON would leave out of an array or an object, if anything. */
function hiddenPart(node: Fields, keys: string[]): string | undefined {
  // Indexes are listed first, so a list with all of its own has the last of them at the end.
  const last = keys.length - 1;
  if (
    Array.isArray(node) &&
    (keys.length !== node.length || (last >= 0 && keys[last] !== `${last}`))
  ) {
    return 'an array with holes or named keys';
  }
  const enumerable = (key: symbol): boolean =>
    Object.prototype.propertyIsEnumerable.call(node, key);
  return Object.getOwnPropertySymbols(node).some(enumerable) ? 'a symbol key' : undefined;
}

/** The JSON form of an action's value. A value that needs no change keeps its identity. */
export function encode(value: unknown, type: string, path: unknown, instances: boolean): Encoded {
  // Fast path: most values are one string, number or boolean, which needs no walk to be set up.
  if (isExact(value)) return [value];
  const ancestors: unknown[] = [];
  const trail = ['value'];
  const refuse = (what: string): never =>
    fail('unsupported', `${type} cannot carry ${what} at ${textOf(trail)}: it is not JSON`, path);

  /** Encodes a value that is not exact as it stands. */
  const visit = (node: unknown): Encoded => {
    if (Object.is(node, -0)) return [null, '-0'];
    if (node === undefined || typeof node === 'number') return [null, `${node}` as Restore];
    if (!isData(node)) {
      return instances && typeof node === 'object' ? [node, INSTANCE] : refuse(describe(node));
    }
    if (ancestors.includes(node)) fail('cycle', `${type}: ${textOf(trail)} contains itself`, path);
    if (ancestors.push(node) > MAX_LEVELS) {
      fail('limit', `${type}: the value has over ${MAX_LEVELS} levels`, path);
    }
    const keys = Object.keys(node);
    const hidden = hiddenPart(node, keys);
    if (hidden) refuse(hidden);

    let changed: Map<string, Encoded> | undefined;
    for (const key of keys) {
      if (isExact(node[key])) continue;
      trail.push(key);
      const child = visit(node[key]);
      trail.pop();
      if (!child[1]) continue;
      changed ??= new Map();
      changed.set(key, child);
    }
    ancestors.pop();
    return changed ? withChildren(node, changed) : [node];
  };
  return visit(value);
}

/** A copy of `node` with the JSON forms of some children, and the tree that restores those. */
function withChildren(node: Fields, changed: Map<string, Encoded>): Encoded {
  const children = Object.keys(node).map((key): [string, unknown] => [
    key,
    (changed.get(key) ?? [node[key]])[0],
  ]);
  const marks = Array.from(changed, ([key, [, restore]]) => [key, restore]);
  return [rebuild(node, children), Object.fromEntries(marks)];
}

/** The value that `encode` was given. */
export function decode(json: unknown, restore: unknown, type: string, path: unknown): unknown {
  if (restore === undefined) return json;
  const visit = (node: unknown, marks: unknown, level: number): unknown => {
    if (node === null && LOST.has(marks)) return LOST.get(marks);
    if (marks === INSTANCE) {
      return typeof node === 'object' && node && !isData(node)
        ? node
        : fail('unsupported', `${type} held a collection, which was lost in serializing`, path);
    }
    if (
      !isData(node) ||
      !isData(marks) ||
      Object.keys(marks).some((k) => !Object.hasOwn(node, k))
    ) {
      return fail('syntax', `${type}: payload.restore does not fit payload.value`, path);
    }
    if (level > MAX_LEVELS) fail('limit', `${type}: the value has over ${MAX_LEVELS} levels`, path);
    return rebuild(
      node,
      Object.entries(node).map(([key, child]) => [
        key,
        Object.hasOwn(marks, key) ? visit(child, marks[key], level + 1) : child,
      ]),
    );
  };
  return visit(json, restore, 1);
}
