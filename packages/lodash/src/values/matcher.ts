import { isSymbol } from '../path/key';
import { type Fields, isObject } from './fields';
import { ownKeys } from './keys';
import { isRecord, tagOf } from './tag';

// lodash's partial comparison: an object may have more keys than the pattern, and a list, Map or Set
// more elements, in any order. A pattern is read once, so changing it afterwards changes nothing.

type Matcher = (value: unknown) => boolean;

/** `arguments` is compared as an object. */
const kindOf = (value: unknown): string =>
  isRecord(value) ? 'Object' : tagOf(value).replace('Arguments', 'Object');

const COPIED_KINDS =
  /^(Object|Map|Set|Date|RegExp|Boolean|Number|String|Symbol|DataView|ArrayBuffer|(?!Big)\w*Array)$/;

/** Whether lodash takes a copy of this object. It keeps a function, an error or a promise as it is. */
const isCopied = (value: unknown): boolean => isObject(value) && COPIED_KINDS.test(kindOf(value));

const sameValueZero = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** The one primitive that a value of this kind is compared by, if there is one. */
function contentOf(value: unknown, kind: string): unknown {
  if (/^(Boolean|Date|Number)$/.test(kind)) return Number(value);
  if (/^(RegExp|String)$/.test(kind)) return `${value}`;
  if (kind === 'Error') return `${(value as Error).name}\n${(value as Error).message}`;
  return isSymbol(value) ? (value as symbol).valueOf() : undefined;
}

function elementsOf(value: unknown, kind: string): unknown[] | undefined {
  if (kind === 'ArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  return /^(Map|Set|.*Array)$/.test(kind) ? Array.from(value as Iterable<unknown>) : undefined;
}

/** Whether each matcher finds an element that no earlier one took. */
function allFind(matchers: readonly Matcher[], elements: readonly unknown[]): boolean {
  const left = new Set(elements.keys());
  return matchers.every((matches) => {
    for (const index of left) if (matches(elements[index])) return left.delete(index);
    return false;
  });
}

/** How a value of the pattern's own kind is compared with it. */
function byKind(pattern: unknown, kind: string, known: Map<unknown, Matcher>): Matcher {
  const content = contentOf(pattern, kind);
  if (content !== undefined) return (value) => sameValueZero(content, contentOf(value, kind));
  if (kind === 'DataView') {
    const { byteOffset, byteLength, buffer } = pattern as DataView;
    const matchesBuffer = matcherOf(buffer, known);
    return (value) => {
      const view = value as DataView;
      const isSamePart = view.byteOffset === byteOffset && view.byteLength === byteLength;
      return isSamePart && matchesBuffer(view.buffer);
    };
  }
  const elements = elementsOf(pattern, kind);
  if (elements) {
    const matchers = elements.map((element) => matcherOf(element, known));
    const sized = kind === 'ArrayBuffer';
    return (value) => {
      const found = elementsOf(value, kind) as unknown[];
      return (!sized || found.length === matchers.length) && allFind(matchers, found);
    };
  }
  if (kind !== 'Object') return () => false;
  const fields = ownKeys(pattern as object).map(
    (key) => [key, matcherOf((pattern as Fields)[key], known)] as const,
  );
  return (value) =>
    fields.every(([key, matches]) => key in (value as object) && matches((value as Fields)[key]));
}

/** A test for the values that match a pattern or a part of one. `known` holds the tests made so far. */
function matcherOf(pattern: unknown, known: Map<unknown, Matcher>): Matcher {
  const made = known.get(pattern);
  if (made) return made;
  const kind = kindOf(pattern);
  // The object itself may have changed since it was read, so it is compared like any other value.
  const matchesItself = !isCopied(pattern);
  // A pair that is already being compared has come round a cycle, and holds as far as it goes.
  const open: unknown[] = [];
  let compare: Matcher;
  const matches: Matcher = (value) => {
    if (matchesItself && sameValueZero(pattern, value)) return true;
    if (!(isObject(pattern) || isObject(value)) || kindOf(value) !== kind) return false;
    if (open.includes(value)) return true;
    try {
      open.push(value);
      return compare(value);
    } finally {
      open.pop();
    }
  };
  known.set(pattern, matches);
  compare = byKind(pattern, kind, known);
  return matches;
}

/** A test for the values that match `pattern` as it is now. */
export function matcherFor(pattern: unknown): Matcher {
  if (!isObject(pattern) || isCopied(pattern)) return matcherOf(pattern, new Map());
  // lodash turns a whole pattern that it cannot copy into an object, with a function's properties.
  const keepsProperties = /^(Generator)?Function$/.test(tagOf(pattern));
  return matcherOf(keepsProperties ? { ...pattern } : {}, new Map());
}
