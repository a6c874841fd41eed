import { absent } from '../absent';
import { type AnyWriter, CALL, type Call } from '../operations/writer';
import { opticFor } from '../optic/optic';
import { routeOf } from '../optic/target';
import type { Batch } from '../types/writers';
import { fastSet } from '../walker/fast-write';
import { callOf, flatten, keysOfPlainSet } from './list';
import { PrivateCopies } from './private-copies';
import { mayPutWithUserCode, revealingRoute } from './revealing';

// A batch changes its own copies in place, until a user's function is given one and might keep it.
// To *reveal* a value is to tell the batch so, and the next write there makes a new copy.

/**
 * Whether the batch can tell which values the call hands to a user's code, by wrapping its steps and
 * its callback. If it cannot, all the data counts as revealed.
 */
function canBeWatched({ traits, route, argument }: Call): boolean {
  if (traits.wholeDocument) return false;
  if (!traits.findsFirst) return true;
  // Rebuilding the data around the places that were found does not go through the steps again.
  const routes = traits.takes === 'target' ? [route, routeOf(argument)] : [route];
  return !routes.some(mayPutWithUserCode);
}

/** The call's last argument, made to reveal what it hands to a user's code. */
function revealingArgument({ traits, argument }: Call, copies: PrivateCopies): unknown {
  if (traits.takes === 'target') return opticFor(revealingRoute(routeOf(argument), copies));
  if (traits.takes !== 'callback' || typeof argument !== 'function') return argument;
  return (value: unknown, key: unknown): unknown => {
    copies.reveal(value);
    return argument(value, key);
  };
}

function applyOne(data: unknown, writer: AnyWriter, copies: PrivateCopies): unknown {
  const call = callOf(writer);
  if (!call || !canBeWatched(call)) {
    copies.reveal(data);
    return writer(data);
  }
  const keys = keysOfPlainSet(call);
  const fast = keys ? fastSet(data, keys, call.argument, copies.store) : absent;
  if (fast !== absent) return fast;
  return call.operation(
    copies.table(call.containers),
    data,
    revealingRoute(call.route, copies),
    revealingArgument(call, copies),
  );
}

function applyAll(data: unknown, writers: readonly AnyWriter[]): unknown {
  const copies = new PrivateCopies();
  return writers.reduce((result, writer) => applyOne(result, writer, copies), data);
}

/**
 * Applies writers in turn, and copies each container once, however many of them write to it. A
 * writer is a write without its data, such as `set('a', 1)`, or any function from data to data.
 *
 * @param data The data, which is not changed. Leave it out to get a writer.
 * @param writers The writers, in order.
 * @returns What the last writer gives, which is `data` if none changes anything.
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
