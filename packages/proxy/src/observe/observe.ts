import type { FocusAt, Kind, Optic, Target, ValidPath } from '@pathlens/core';
import { refuse, viewKindOf } from '../data/kind';
import { toRaw, views } from '../data/raw';
import type { Change, Heard, Read } from '../types/events';
import { Layer } from '../view/layer';
import { ArrayView } from './array-view';
import { CollectionView } from './collection-view';
import { DateView } from './date-view';
import { Family, type Members } from './family';
import { ObservedView } from './observed-view';
import { checkOptions, type Options } from './options';

const VIEWS: Members = {
  object: ObservedView,
  array: ArrayView,
  collection: CollectionView,
  date: DateView,
};

/**
 * A live view that reports changes and reads at every depth. Given a view, it adds a listener.
 *
 * @example
 * ```ts
 * import { type Change, observe } from '@pathlens/proxy';
 *
 * const changes: Change[] = [];
 * const view = observe(
 *   { cfg: { n: 1 } },
 *   { onChange: (change) => changes.push(change) },
 * );
 *
 * view.cfg.n = 3;
 * changes; // => [{ keys: ['cfg', 'n'], previous: 1, value: 3 }]
 * ```
 */
export function observe<S extends object, const P extends Target = never, A = never>(
  object: S,
  options: {
    /** Limits both callbacks to what this path, key array or optic matches, and all inside it. */
    path?: ValidPath<S, P> | Optic<Kind, S, A>;
    /** Called after each change. */
    onChange?: NoInfer<(change: Change<Heard<A | FocusAt<S, P>>>) => void>;
    /** Called at each read. */
    onRead?: NoInfer<(read: Read<Heard<A | FocusAt<S, P>>>) => void>;
    /** An `AbortSignal` that ends both callbacks. */
    signal?: { readonly aborted: boolean };
  },
): S;
export function observe(object: object, options: unknown): object {
  if (!viewKindOf(object)) refuse('observe takes an object, array, Map, Set or Date', object);
  return listen(object, checkOptions(options, toRaw(object)));
}

function listen(object: object, listener: Options): object {
  const view = views.get(object);
  // Listening beneath `ignoreCase` and `withFallback` gives the keys and values of the data.
  if (view instanceof Layer) return view.over(listen(view.source, listener));
  const known = view instanceof ObservedView || view instanceof DateView ? view : undefined;
  const family = known?.family ?? new Family(VIEWS);
  family.audience.add(known?.source ?? object, listener);
  return family.viewOf(object) as object;
}
