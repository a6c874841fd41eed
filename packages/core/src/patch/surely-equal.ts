import { arrays, type Fields, objects } from '../containers/built-ins';
import { MAX_LEVELS } from '../path/limits';
import { isObject } from '../values/shape';
import { branchOf } from '../walker/access';
import { owns } from '../walker/read-keys';
import { isSame } from '../walker/run';
import { type Comparison, sameValue } from './comparison';

/** Looking no further than this, it needs no guard against cycles or values that are shared. */
const MOST_CHILDREN = 500;

/**
 * A quick look at whether two elements are equal, which saves giving them fingerprints. It knows
 * objects with their keys in one order, and arrays. Where it is unsure, it says no.
 */
export function surelyEqual(a: unknown, b: unknown, pass: Comparison): boolean {
  const { differences, ancestors } = pass;
  const lastStep = differences.steps + Math.min(MOST_CHILDREN, MAX_LEVELS - ancestors.length - 1);

  function equal(left: unknown, right: unknown): boolean {
    if (isSame(left, right)) return true;
    if (!isObject(left) || !isObject(right)) return false;
    const container = branchOf(left, pass.run);
    if (!container) return sameValue(left, right, pass);
    if (container !== branchOf(right, pass.run)) return false;
    if (container === arrays) return equalElements(left as unknown[], right as unknown[]);
    return container === objects && equalFields(left as Fields, right as Fields);
  }

  function equalElements(left: unknown[], right: unknown[]): boolean {
    differences.steps += left.length;
    if (differences.steps > lastStep || left.length !== right.length) return false;
    for (let at = 0; at < left.length; at++) if (!equal(left[at], right[at])) return false;
    return true;
  }

  function equalFields(left: Fields, right: Fields): boolean {
    const keys = Object.keys(right);
    differences.steps += keys.length;
    if (differences.steps > lastStep) return false;
    let count = 0;
    for (const key in left) {
      if (key !== keys[count++] || !owns(left, key) || !equal(left[key], right[key])) return false;
    }
    return count === keys.length;
  }

  return equal(a, b);
}
