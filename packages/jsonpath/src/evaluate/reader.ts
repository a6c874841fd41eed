import { absent, type Container, createOperations, shapeOf, whenShape } from '@pathlens/core';
import { searchedChildren } from '@pathlens/core/adapter';

type VisitChild = (child: unknown, key: unknown) => void;

/** Reads one level of the data, where the standard knows only arrays, objects and other values. */
export interface Reader {
  /** The value under a name, or `absent`. A list and a set have no names. */
  member(node: unknown, name: string): unknown;
  /** The element at an index, which may count from the end, or `absent`. Only a list has any. */
  element(node: unknown, index: number): unknown;
  /** The length of a list, and -1 for anything else. */
  listLength(node: unknown): number;
  /** Calls `visit` with each child, in order. */
  eachChild(node: unknown, visit: VisitChild): void;
  /** Whether it is an array, an object or a collection, rather than a value such as a Date. */
  hasParts(node: unknown): boolean;
  /** Whether `..` looks inside it. At a collection that cannot be entered, `query` fails. */
  isSearched(node: object, query: string): boolean;
  /** As `eachChild`, for a node that `..` looks inside. That also finds an error's message and cause. */
  eachSearched(node: object, visit: VisitChild): void;
}

export const isObject = (node: unknown): node is object =>
  typeof node === 'object' && node !== null;

const isTypedArray = (node: unknown): boolean => ArrayBuffer.isView(node) && 'length' in node;

/** Asks core, so that each kind of value is read by the rules of a native path. */
export function readerFor(containers: readonly Container[]): Reader {
  const { entries, getAll, has } = createOperations(containers);
  const lists = whenShape('list');
  const unnamed = whenShape('list', 'set');
  const wholes = whenShape('opaque');
  const childAt = (node: unknown, key: string | number): unknown => {
    const found = getAll(node, [key]);
    return found.length ? found[0] : absent;
  };
  const listLength = (node: unknown): number =>
    has(node, lists) || isTypedArray(node) ? (childAt(node, 'length') as number) : -1;
  return {
    listLength,
    member: (node, name) =>
      !isObject(node) || has(node, unnamed) || isTypedArray(node) ? absent : childAt(node, name),
    element(node, index) {
      const length = listLength(node);
      const at = index < 0 ? length + index : index;
      return at >= 0 && at < length ? childAt(node, at) : absent;
    },
    eachChild(node, visit) {
      for (const [keys, child] of entries(node, '*')) visit(child, keys[0]);
    },
    hasParts: (node) => isObject(node) && !has(node, wholes),
    isSearched: (node, query) => !!searchedChildren(node, containers, query),
    eachSearched(node, visit) {
      for (const [key, child] of searchedChildren(node, containers, '') ?? []) visit(child, key);
    },
  };
}

const isPlain = (node: unknown): node is Record<string, unknown> => shapeOf(node) === 'plain';

/** Visits the children of an array or a plain object, and says whether it was one. */
function visitedDirectly(node: object, visit: VisitChild): boolean {
  if (Array.isArray(node)) {
    for (let index = 0; index < node.length; index++) {
      const child: unknown = node[index];
      if (child !== undefined || index in node) visit(child, index);
    }
    return true;
  }
  if (!isPlain(node)) return false;
  for (const key of Object.keys(node)) visit(node[key], key);
  return true;
}

/** Fast path: arrays and plain objects are read directly, which saves an operation for each. */
function withDirectReads(general: Reader): Reader {
  return {
    listLength: (node) => {
      if (Array.isArray(node)) return node.length;
      return !isObject(node) || isPlain(node) ? -1 : general.listLength(node);
    },
    member(node, name) {
      if (!isObject(node) || Array.isArray(node)) return absent;
      if (!isPlain(node)) return general.member(node, name);
      // Read even if it is missing, because a reactive store tracks only what is read.
      const child = node[name];
      return Object.hasOwn(node, name) ? child : absent;
    },
    element(node, index) {
      if (!Array.isArray(node)) {
        return !isObject(node) || isPlain(node) ? absent : general.element(node, index);
      }
      const at = index < 0 ? node.length + index : index;
      return at >= 0 && at in node ? node[at] : absent;
    },
    eachChild(node, visit) {
      if (isObject(node) && !visitedDirectly(node, visit)) general.eachChild(node, visit);
    },
    hasParts: (node) => shapeOf(node) !== 'opaque',
    isSearched: (node, query) =>
      Array.isArray(node) || isPlain(node) || general.isSearched(node, query),
    eachSearched(node, visit) {
      if (!visitedDirectly(node, visit)) general.eachSearched(node, visit);
    },
  };
}

let builtIn: Reader | undefined;

/** The reader for an operation that has no containers of its own. */
export function builtInReader(): Reader {
  builtIn ??= withDirectReads(readerFor([]));
  return builtIn;
}
