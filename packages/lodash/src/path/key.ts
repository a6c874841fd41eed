export type Key = string | symbol;

type Tagged = { [Symbol.toStringTag]?: unknown } | undefined;

/** A symbol, or a boxed one of any realm. */
export const isSymbol = (value: unknown): boolean =>
  (value as Tagged)?.[Symbol.toStringTag] === 'Symbol';

/** The property key of one segment. Always a primitive, so it cannot change after a check. */
export const toKey = (segment: unknown): Key => {
  if (typeof segment === 'string') return segment;
  // `isSymbol`, spelled out to keep it from the bundle of `get` and `set`.
  if ((segment as Tagged)?.[Symbol.toStringTag] === 'Symbol') {
    return Symbol.prototype.valueOf.call(segment);
  }
  // biome-ignore lint/style/useTemplate: a template would skip valueOf, which lodash tries first.
  const text = segment + '';
  return text === '0' && 1 / (segment as number) < 0 ? '-0' : text;
};

/** Whether a key or a number can index an array. */
export const isIndex = (key: unknown): boolean =>
  /^(0|[1-9]\d*)$/.test(String(key)) && (key as number) < 2 ** 53 - 1;
