import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import type { Call } from '../../operations/writer';
import { MAX_GROWTH } from '../../path/limits';
import type { Step } from '../../path/step';
import { attempt } from '../../values/attempt';
import { owns } from '../../values/properties';
import { allowsFastWrite } from '../../walker/fast-write';
import { usualContainer } from '../../walker/keys';
import { isSame } from '../../walker/run';
import { tookValue } from './outcome';

// Fast path: a `set` by keys and `[*]`, at a key that literals or arrays already have, is a loop of
// assignments. That saves an edit and a mutation for each. Anything else is left to the plain path.

/** In a list of keys, it stands for each element of an array. */
const EACH: unique symbol = /* @__PURE__ */ Symbol();

/** The keys of a route that has only keys and `[*]`, and ends with a key. */
function keysAndEach(steps: readonly Step[]): unknown[] | undefined {
  const keys: unknown[] = [];
  for (const step of steps) {
    if (step.type === 'keys') for (const key of step.keys) keys.push(key);
    else if (step.type === 'children' && !step.range) keys.push(EACH);
    else return undefined;
  }
  return keys.length && keys[keys.length - 1] !== EACH ? keys : undefined;
}

/** Adds the objects to assign to. It says whether each object on the way is the data's own. */
function findHolders(
  node: unknown,
  keys: readonly unknown[],
  at: number,
  found: Fields[],
): boolean {
  const key = keys[at] as string;
  if ((key as unknown) === EACH) {
    // The plain path counts what lies past the limit on growth.
    if (!Array.isArray(node) || found.length > MAX_GROWTH) return false;
    for (let index = 0; index < node.length; index++) {
      if (!findHolders(node[index], keys, at + 1, found)) return false;
    }
    return true;
  }
  // What has a `constructor` of its own may be a prototype.
  if (!allowsFastWrite(node, key) || owns(node, 'constructor')) return false;
  if (at === keys.length - 1) return found.push(node) > 0;
  const child = node[key];
  // A getter may make its value anew at each read.
  return node[key] === child && findHolders(child, keys, at + 1, found);
}

/** Says whether the holder took the value. */
function assign(holder: Fields, key: string, value: unknown, before: unknown): boolean {
  if (isSame(before, value)) return true;
  if (!Reflect.set(holder, key, value)) return false;
  return holder[key] === value || tookValue(usualContainer(key), holder, key, value, before);
}

/**
 * Makes the write if it can, and says whether it did. If a holder does not take the value, it puts
 * back the others, so that the plain path can word the error.
 */
export function assignFast(
  data: unknown,
  { traits, containers, route, argument }: Omit<Call, 'operation'>,
): boolean {
  if (traits.takes !== 'value' || containers.length || argument === absent) return false;
  const keys = route.keysWherePresent ?? keysAndEach(route.steps);
  const holders: Fields[] = [];
  if (!keys || !findHolders(data, keys, 0, holders)) return false;
  const key = keys[keys.length - 1] as string;
  const before: unknown[] = [];
  let done = 0;
  try {
    for (; done < holders.length; done++) {
      before.push(holders[done][key]);
      if (!assign(holders[done], key, argument, before[done])) return false;
    }
    return true;
  } finally {
    if (done < holders.length) putBack(holders, key, before.slice(0, done));
  }
}

function putBack(holders: readonly Fields[], key: string, before: readonly unknown[]): void {
  for (let at = before.length; at--; ) attempt(() => Reflect.set(holders[at], key, before[at]));
}
