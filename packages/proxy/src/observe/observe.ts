import type { FocusAt, Kind, Optic, Target, ValidPath } from '@pathlens/core';
import { refuse, viewKindOf } from '../data/kind';
import { toRaw, views } from '../data/raw';
import type { Change, Heard, Read } from '../types/events';
import { Layer } from '../view/layer';
import { ArrayView } from './array-view';
import { CollectionView } from './collection-view';
import { allMatches, isSearch } from './cursor';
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
 * - `**` in path text enters class instances, and does not follow a link back to an ancestor. A
 *   search such as `**.id` also enters errors. If it meets a collection that it cannot enter,
 *   `observe` throws `unsupported`, or the write that brings one does so, as if a callback had.
 * - A wildcard or a filter does not follow a child's reference back to what holds it, since each
 *   write would then visit every row. So listen to `title`, not to `rows[*].owner.title`.
 * - Over another view, such as that of `ignoreCase`, it must spell keys as the data does. The keys
 *   and values that are reported are the data's too.
 *
 * **Values that move.** An object keeps the same view when it moves, and a change inside it is
 * reported at the place where it is now.
 *
 * - A value in two places reports once, at the place that it was last read from. A listener with a
 *   `path` hears it at the places that match, whichever was used. Where shared objects hold
 *   shared objects, and so have thousands of places each, it hears it at one of them.
 * - A value that is no longer in the data reports nothing until it is put back.
 * - A value in a cycle reports with keys that do not go round the cycle.
 *
 * **Special values.**
 *
 * - A Date's view is a real Date that passes its setters on. It is brought up to date when it is
 *   read from its holder.
 * - A method or a setter that uses private state runs on the instance itself, as do a bound method,
 *   an arrow function in a field, and a method of a Map's or a Set's subclass. Its changes are
 *   found by comparing, when it returns and again when its promise settles. They are reported key
 *   by key, children first, but an array that has shrunk is one change.
 * - If you define a read-only, non-configurable property through a view, you read back the very
 *   object that you gave, and no view of it. The language requires that.
 *
 * **Cost.**
 *
 * - The data is indexed once: when there is a `path` or a listener on a part, or when an object
 *   first moves or turns up in a second place, or when a large value is assigned.
 * - A read or a write grows with the depth, and with the size of an assigned value that is not a
 *   view.
 * - An array method other than `push` and `pop`, or assigning `length`, grows with the array.
 * - A call whose changes are found by comparing grows with all the data in its instance. A
 *   method that only looks something up in an array or a Map is not compared.
 * - A write asks only the listeners whose paths start with keys that lead to it. So a listener on
 *   `users[*].name` costs nothing for a write into `prefs`. That start ends at the first wildcard,
 *   filter or combinator, or at an object that its children refer back to.
 * - For path text or a key array, a write looks at the objects that lead to the written one, and at
 *   the matches that it replaces. For an optic, it looks at all of the optic's matches.
 *
 * @param object An object, an array, a Map, a Set or a Date, or a view of one.
 * @param options The callbacks, and the path that they listen to.
 * @returns A view that stands in for the object.
 * @category Make a live view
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
  const family = known?.family ?? new Family(object, VIEWS);
  const root = known?.node ?? family.graph.top;
  // A search refuses a collection that it cannot enter. Better now than in some later assignment.
  if (isSearch(listener.path)) allMatches(family.graph, root, listener.path);
  family.audience.add(root, listener);
  return family.viewOf(object) as object;
}
