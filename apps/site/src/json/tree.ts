/** A value together with what JavaScript forgets: how it was spelled, and the order of its keys. */
export interface Tree {
  readonly value: unknown;
  /** The text of a number, or of a string that was written as JSON. */
  readonly spelling?: string;
  /** The text of a YAML scalar on one line. Other programs may read `yes` and `"yes"` differently. */
  readonly yaml?: string;
  /** The anchor and the tag that stand before it in YAML. */
  readonly labels?: string;
  readonly children?: readonly Tree[] | ReadonlyMap<string, Tree>;
}

export const isNested = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/** The tree of a value that was never written. `childTree` gives the tree of each child. */
export function treeOf(value: unknown, childTree: (child: unknown) => Tree = treeOf): Tree {
  if (!isNested(value)) return { value };
  const children = Array.isArray(value)
    ? Array.from(value, (child) => childTree(child))
    : new Map(Object.entries(value).map(([key, child]) => [key, childTree(child)]));
  return { value, children };
}

export const listOf = (children: readonly Tree[]): Tree => ({
  value: children.map(({ value }) => value),
  children,
});

/** Each child with its key, or with its index in a list. */
export const childrenOf = ({ children }: Tree): [string | number, Tree][] => [
  ...(children?.entries() ?? []),
];
