export type Key = string | symbol;

/** A symbol, or a boxed one of any realm. */
export const isSymbol = (value: unknown): boolean =>
  (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === 'Symbol';

/** The property key of one segment. Always a primitive, so it cannot change after a check. */
export const toKey = (segment: unknown): Key => {
  if (typeof segment === 'string') return segment;
  if (isSymbol(segment)) return Symbol.prototype.valueOf.call(segment);
  // biome-ignore lint/style/useTemplate: a template would skip valueOf, which lodash tries first.
  const text = segment + '';
  return text === '0' && 1 / (segment as number) < 0 ? '-0' : text;
};

/** Whether a key can index an array. */
export const isIndex = (key: Key): boolean =>
  /^(0|[1-9]\d*)$/.test(String(key)) && +(key as string) < 2 ** 53 - 1;
