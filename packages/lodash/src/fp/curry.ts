import type { Loose } from '../types/loose';
import { __ } from './placeholder';

/** Later arguments fill the placeholders among the earlier ones, and then follow them. */
function merge(earlier: readonly unknown[], later: readonly unknown[]): unknown[] {
  const args: unknown[] = [];
  let used = 0;
  for (const arg of earlier) args.push(arg === __ && used < later.length ? later[used++] : arg);
  while (used < later.length) args.push(later[used++]);
  return args;
}

/** Gathers `arity` arguments over any number of calls. The caller's annotation types the result. */
export function curry(
  arity: number,
  run: (...args: Loose[]) => unknown,
  held: readonly unknown[] = [],
): Loose {
  const curried = (...given: unknown[]): unknown => {
    const args = held.length > 0 ? merge(held, given) : given;
    let missing = arity;
    for (const arg of args) if (arg !== __) missing--;
    return missing > 0 ? curry(arity, run, args) : run(...args);
  };
  curried.placeholder = __;
  return curried;
}
