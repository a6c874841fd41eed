import { absent } from '../absent';
import { type AnyWriter, CALL, type Call } from '../operations/writer';
import { routeOf } from '../optic/target';
import type { Route } from '../path/route';
import type { Step } from '../path/step';
import type { Batch } from '../types/writers';
import { fastKeys, fastSet } from '../walker/fast-write';
import { callOf, containersFor, flatten, growthOf } from './list';
import { PrivateCopies } from './private-copies';

// A batch copies a container once, and then changes that copy. It must stop doing so when a user's
// function may have kept the copy. A callback keeps at most the value that it is given. A route with
// user code in it could keep anything, so before such a write the batch forgets all its copies.

/** Whether a step runs a user's function, or is `**`, which may store one copy at several places. */
function mayKeepCopies(step: Step): boolean {
  if (step.type === 'keys' || step.type === 'children') return false;
  if (step.type === 'guard' && typeof step.test !== 'function') return false;
  return step.type === 'descent' || !step.keepsNothing;
}

const routeMayKeepCopies = (route: Route): boolean => route.steps.some(mayKeepCopies);

const callMayKeepCopies = ({ traits, route, argument }: Call): boolean =>
  !!traits.runsUserCode ||
  routeMayKeepCopies(route) ||
  (traits.takes === 'target' && routeMayKeepCopies(routeOf(argument))) ||
  !!traits.routes?.some(routeMayKeepCopies);

/** The call's last argument. A callback first releases the value that it is given. */
function argumentOf({ traits, argument }: Call, copies: PrivateCopies): unknown {
  if (traits.takes !== 'callback' || typeof argument !== 'function') return argument;
  return (value: unknown, key: unknown): unknown => {
    copies.release(value);
    return argument(value, key);
  };
}

function applyCall(data: unknown, call: Call, copies: PrivateCopies): unknown {
  const isPlainSet = call.traits.takes === 'value' && call.argument !== absent;
  const keys = isPlainSet && fastKeys(call.containers, call.route);
  const fast = keys ? fastSet(data, keys, call.argument, copies.store) : absent;
  if (fast !== absent) return fast;
  copies.startWrite(!callMayKeepCopies(call));
  const watched = copies.getterWatch ? [...call.containers, copies.getterWatch] : call.containers;
  const containers = containersFor(watched, copies, false);
  return call.operation(containers, data, call.route, argumentOf(call, copies));
}

function applyAll(source: unknown, writers: readonly AnyWriter[]): unknown {
  const copies = new PrivateCopies(growthOf(source, writers, false));
  let data = source;
  for (const writer of writers) {
    const call = callOf(writer);
    if (!call) copies.releaseAll();
    data = call ? applyCall(data, call, copies) : writer(data);
  }
  return data;
}

/**
 * Applies writers in turn, and copies each container once, however many of them write to it. A
 * writer is a write without its data, such as `set('a', 1)`, or any function from data to data.
 *
 * @param data The data, which is not changed. Leave it out to get a writer.
 * @param writers The writers, in order.
 * @returns What the last writer gives, which is `data` if none changes anything.
 * @category Write
 * @example
 * ```ts
 * import { batch, modify, set } from '@pathlens/core';
 *
 * batch({ busy: true, tries: 0 }, [
 *   set('busy', false),
 *   modify('tries', (n) => n + 1),
 * ]);
 * // => { busy: false, tries: 1 }
 * ```
 */
export const batch: Batch = ((...args: unknown[]): unknown => {
  if (args.length > 1) return applyAll(args[0], flatten('batch', args[1]));
  const writers = flatten('batch', args[0]);
  const later: AnyWriter = (data) => applyAll(data, writers);
  later[CALL] = { writers };
  return later;
}) as Batch;
