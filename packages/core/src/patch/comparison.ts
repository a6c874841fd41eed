import { Pairs } from '../documents/pairs';
import { type Options, type Pass, startPass } from '../documents/pass';
import { expectFunctions } from '../error';
import { sameContent } from '../values/compare';
import { isObject } from '../values/shape';
import { branchOf } from '../walker/access';
import { type Containers, isSame, type Run } from '../walker/run';

export interface CompareOptions extends Options {
  /** Says whether two objects that are not entered, such as two decimals or two ids, are equal. */
  equals?(before: object, after: object): unknown;
}

/** A pass that compares values. */
export interface Comparison extends Pass {
  readonly equals: CompareOptions['equals'];
  /** How many differences each pair of containers had. */
  readonly differences: Pairs<number>;
}

export function startComparison(
  options: CompareOptions | undefined,
  containers?: Containers,
): Comparison {
  const equals = options?.equals;
  if (equals !== undefined) expectFunctions('equals', equals);
  const { run, keys, ancestors } = startPass(options, containers);
  return { run, keys, ancestors, equals, differences: new Pairs() };
}

const isLeaf = (value: unknown, run: Run): value is object =>
  isObject(value) && !branchOf(value, run);

/** Whether two values are equal without being entered. */
export function sameValue(a: unknown, b: unknown, { equals, run }: Comparison): boolean {
  if (isSame(a, b)) return true;
  return isLeaf(a, run) && isLeaf(b, run) && (sameContent(a, b) || !!equals?.(a, b));
}
