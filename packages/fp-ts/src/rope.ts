/** An immutable list that joins in constant time: nothing, one value, or two ropes. */
export type Rope = undefined | { readonly value: unknown } | { left: Rope; right: Rope };

export const single = (value: unknown): Rope => ({ value });

export const join = (left: Rope, right: Rope): Rope => ({ left, right });

/** The values, left to right. It does not recur: a rope can be as deep as it is long. */
export function flatten(rope: Rope): unknown[] {
  const values: unknown[] = [];
  const pending = [rope];
  while (pending.length) {
    const next = pending.pop();
    if (!next) continue;
    if ('value' in next) values.push(next.value);
    else pending.push(next.right, next.left);
  }
  return values;
}
