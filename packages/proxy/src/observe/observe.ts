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
 * **Callbacks.** If one throws, the change stays and the others run. The write then throws the
 * first error. A callback may write too. All callbacks hear the changes in the order in which they
 * happened, so replaying the changes gives the same data.
 *
 * **The option `path`** is a path, a key array or an optic, and limits both callbacks. It is
 * type-checked, and if it ends at a primitive, `previous` and `value` have that type.
 *
 * - It hears a change inside a match, and a change of what matches. So `todos[done=true].title`
 *   hears a title arrive when you tick its todo.
 * - A path with one match, such as `todos[id=2].title` or `log[-1]`, follows that match to another
 *   index. You hear nothing if its value is the same. Several matches are compared key by key.
 * - `**` in path text stops at a cycle, with no error, and also enters class instances.
 * - A wildcard or a filter does not follow a child's reference back to what holds it, since each
 *   write would then visit every row. So listen to `title`, not to `rows[*].owner.title`.
 * - Over another view, such as that of `ignoreCase`, it must spell keys as the data does. The keys
 *   and values that are reported are the data's too.
 *
 * **Values that move.** An object keeps the same view when it moves, and a change inside it is
 * reported at the place where it is now.
 *
 * - A value in two places reports once, at the place that it was last read from. A listener with a
 *   `path` hears it at a place that matches, whichever was used.
 * - A value that is no longer in the data reports nothing until it is put back.
 * - A value in a cycle reports with keys that do not go round the cycle.
 *
 * **Special values.**
 *
 * - A Date's view is a real Date that passes its setters on. It is brought up to date when it is
 *   read from its holder.
 * - The methods of an instance with private fields run on the instance, and return data. Such
 *   fields are known by `#field`, what compilers turn that into, or a WeakMap that is keyed by
 *   `this`. A helper call such as `read(this, store)` can be missed, if the method also uses public
 *   fields and the constructor never names `store`.
 * - If you define a read-only, non-configurable property through a view, you read back the very
 *   object that you gave, and no view of it. The language requires that.
 *
 * **Cost.**
 *
 * - `observe` itself indexes the data once.
 * - A read or a write grows with the depth, and with the size of an assigned value that is not a
 *   view.
 * - An array method other than `push` and `pop`, or assigning `length`, grows with the array.
 * - A write asks only the listeners whose paths start with keys that lead to it. So a listener on
 *   `users[*].name` costs nothing for a write into `prefs`. That start ends at the first wildcard,
 *   filter or optic, or at an object that its children refer back to.
 * - For path text or a key array, a write looks at the objects that lead to the written one, and at
 *   the matches that it replaces. For an optic, it looks at all of the optic's matches.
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
