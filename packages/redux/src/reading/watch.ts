import type { Kind, Optic, Target, ValidPath } from '@pathlens/core';
import type { Unsubscribe } from 'redux';
import { expectFunction, fail } from '../error';
import type { AnyTarget } from '../types/later';
import type { ReadOptions, Selected, Watchable } from '../types/reading';
import { selectorOf } from './selector';

/** Turns a listener that changes its own target on every call into an error instead of a hang. */
const MAX_ROUNDS = 10_000;

/**
 * Calls `listener` after each change of a target, and returns a function that stops it.
 *
 * The listener may dispatch. If that changes the target, the listener is called again after it has
 * returned, so it hears the changes in order. More than 10,000 such calls in a row are a `limit`
 * error.
 *
 * @param store A Redux store.
 * @param target A path, a key array or an optic.
 * @param listener A function of the new value and the previous one.
 * @param options The `operations` of an adapter.
 * @returns A function that stops the listener.
 * @category Read a store
 * @example
 * ```ts
 * import { createPathSlice, watch } from '@pathlens/redux';
 * import { configureStore } from '@reduxjs/toolkit';
 *
 * const { reducer, actions } = createPathSlice({
 *   name: 'ui',
 *   initialState: { zoom: 1, page: 1 },
 * });
 * const store = configureStore({ reducer });
 * const seen: number[][] = [];
 * const stop = watch(store, 'zoom', (zoom, previous) =>
 *   seen.push([previous, zoom]),
 * );
 *
 * store.dispatch(actions.set('zoom', 2));
 * store.dispatch(actions.set('page', 9));
 * stop();
 * seen; // => [[1, 2]]
 * ```
 */
export function watch<S, const P extends Target = never, A = never, K extends Kind = never>(
  store: Watchable<S>,
  target: ValidPath<S, P> | Optic<K, S, A> | AnyTarget<P>,
  listener: NoInfer<(value: Selected<S, P, K, A>, previous: Selected<S, P, K, A>) => void>,
  options?: ReadOptions,
): Unsubscribe;
export function watch(
  store: Watchable<unknown>,
  target: unknown,
  listener: (value: never, previous: never) => void,
  options?: ReadOptions,
): Unsubscribe {
  expectFunction(store?.getState, "The store's getState");
  expectFunction(store.subscribe, "The store's subscribe");
  expectFunction(listener, "watch's listener");
  // A store's state is never changed in place.
  const select = selectorOf(target as Target, options?.operations, () => true);
  const pending: [value: unknown, previous: unknown][] = [];
  let latest = select(store.getState());
  let listening = false;
  let stopped = false;

  const deliver = (): void => {
    for (let rounds = 0; pending.length && !stopped; rounds++) {
      if (rounds > MAX_ROUNDS) {
        pending.length = 0;
        fail('limit', `A listener changed what it watches over ${MAX_ROUNDS} times`, target);
      }
      listener(...(pending.shift() as [never, never]));
    }
  };

  const unsubscribe = store.subscribe(() => {
    // Redux still calls a subscriber that was removed during the current dispatch.
    if (stopped) return;
    const value = select(store.getState());
    if (!Object.is(value, latest)) pending.push([value, latest]);
    latest = value;
    if (listening) return;
    listening = true;
    try {
      deliver();
    } finally {
      listening = false;
    }
  });

  return () => {
    stopped = true;
    unsubscribe();
  };
}
