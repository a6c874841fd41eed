import { arrays, type Fields, objects } from '../containers/built-ins';
import { MAX_LEVELS } from '../path/limits';
import { owns } from '../values/properties';
import { isObject } from '../values/shape';
import { branchOf } from '../walker/access';
import { isSame } from '../walker/run';
import { type Comparison, sameValue } from './comparison';

/** Looking no further than this, it needs no guard against cycles or values that are shared. */
const MOST_CHILDREN = 500;

// `last` is the count of steps at which the look gives up.

function equal(left: unknown, right: unknown, pass: Comparison, last: number): boolean {
  if (isSame(left, right)) return true;
  if (!isObject(left) || !isObject(right)) return false;
  const container = branchOf(left, pass.run);
  if (!container) return sameValue(left, right, pass);
  if (container !== branchOf(right, pass.run)) return false;
  if (container === arrays) return equalElements(left as unknown[], right as unknown[], pass, last);
  return container === objects && equalFields(left as Fields, right as Fields, pass, last);
}

function equalElements(left: unknown[], right: unknown[], pass: Comparison, last: number): boolean {
  pass.differences.steps += left.length;
  if (pass.differences.steps > last || left.length !== right.length) return false;
  for (let at = 0; at < left.length; at++)
    if (!equal(left[at], right[at], pass, last)) return false;
  return true;
}

function equalFields(left: Fields, right: Fields, pass: Comparison, last: number): boolean {
  const keys = Object.keys(right);
  pass.differences.steps += keys.length;
  if (pass.differences.steps > last) return false;
  let count = 0;
  for (const key in left) {
    if (key !== keys[count++] || !owns(left, key)) return false;
    if (!equal(left[key], right[key], pass, last)) return false;
  }
  return count === keys.length;
}

/**
 * A quick look at whether two elements are equal, which saves giving them fingerprints. It knows
 * objects with their keys in one order, and arrays. Where it is unsure, it says no.
 */
export function surelyEqual(a: unknown, b: unknown, pass: Comparison): boolean {
  const levelsLeft = MAX_LEVELS - pass.ancestors.length - 1;
  return equal(a, b, pass, pass.differences.steps + Math.min(MOST_CHILDREN, levelsLeft));
}
