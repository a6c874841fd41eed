import { absent } from '../absent';
import type { Options } from '../documents/pass';
import { expectFunctions } from '../error';
import type { Step } from '../path/step';
import type { Target } from '../types/targets';
import { containerOf } from '../walker/access';
import { chain } from '../walker/link';
import { keysTo, Place, Trail } from '../walker/place';
import { startRun } from '../walker/run';
import { customStep, type Visit } from '../walker/visit';
import { pathBelow } from './path-below';
import { routesOf } from './targets';

interface MissingOptions extends Options {
  /** Picks the present values that count as missing too. By default none does. */
  readonly blank?: (value: unknown) => unknown;
}

/** `[-1]` of an empty list is reported as it was written, not as the key `"-1"`. */
const withKey = (path: string, key: unknown): string =>
  Number.isInteger(key) && (key as number) < 0 ? `${path}[${key}]` : pathBelow(path, key);

/** The steps, with `check` before each wildcard and filter but one that follows `**`. */
function checkingWildcards(steps: readonly Step[], check: Step): Step[] {
  const checked: Step[] = [];
  steps.forEach((step, at) => {
    if (step.type === 'children' && step.text && steps[at - 1]?.type !== 'descent')
      checked.push(check);
    checked.push(step);
  });
  return checked;
}

/**
 * The paths at which the targets find nothing, with each wildcard filled in.
 *
 * Each is listed once, in the order given. A wildcard needs a list to run over, so `gifts[*].name`
 * reports `gifts` if that is missing, and `gifts?.[*].name` does not. An empty list reports
 * nothing, and neither does a filter with no match.
 *
 * The compiler does not check the paths, since it is the data that is in doubt.
 *
 * @param data The data.
 * @param targets Paths, key arrays or optics.
 * @param options `blank` picks the present values that count as missing too, and `operations` is a
 * table whose collections are entered too.
 * @returns An array of paths.
 * @category Check the shape
 * @example
 * ```ts
 * import { missingPaths } from '@pathlens/core/tree';
 *
 * const order = { note: '', rows: [{ qty: 2 }, {}] };
 * missingPaths(order, ['note', 'rows[*].qty']); // => ['rows[1].qty']
 * missingPaths(order, ['note'], { blank: (value) => value === '' });
 * // => ['note']
 * ```
 */
export function missingPaths(
  data: unknown,
  targets: readonly Target[],
  options?: MissingOptions,
): string[] {
  const blank = options?.blank;
  if (blank !== undefined) expectFunctions('blank', blank);
  const paths = new Set<string>();
  const routes = routesOf('missingPaths', targets);
  // Fast path: only a combinator can come to a place twice. Without one, no tree of places is kept.
  const keepsTree = routes.some(({ steps }) => steps.some((step) => step.type === 'custom'));
  const root = keepsTree ? new Place(data) : new Trail(data);
  for (const route of routes) {
    const run = startRun(options?.operations?.containers ?? [], route, false);
    const report = (place: unknown): unknown =>
      paths.add(keysTo(place as Place, run).reduce(withKey, ''));
    const checkFocus: Visit = (node, _key, _parent, place) => {
      if (node === absent || blank?.(node)) report(place);
      return node;
    };
    // With nothing to run over, a wildcard has no foci, and the data would pass as complete.
    const checkCollection = customStep({
      traits: 0,
      link: (next) => (node, key, parent, place) => {
        if (!containerOf(node, run)) report(place);
        return next(node, key, parent, place);
      },
    });
    const steps = checkingWildcards(route.steps, checkCollection);
    chain(steps, checkFocus, run, false)(data, undefined, undefined, root);
  }
  return [...paths];
}
