import { absent } from '../absent';
import type { Options } from '../documents/pass';
import { expectFunctions } from '../error';
import { print } from '../path/print';
import { keysStep, type Step } from '../path/step';
import type { Target } from '../types/targets';
import { containerOf } from '../walker/access';
import { keysTo, Place, Trail } from '../walker/place';
import { followRoutes, routesOf, type See, type Watch } from './targets';

interface MissingOptions extends Options {
  /** Picks the present values that count as missing too. By default none does. */
  readonly blank?: (value: unknown) => unknown;
}

/** `[-1]` of an empty list is reported as it was written, not as the key `"-1"`. */
const stepFor = (key: unknown): Step =>
  Number.isInteger(key) && (key as number) < 0
    ? { type: 'children', traits: 0, text: `[${key}]` }
    : keysStep([key]);

/**
 * The paths at which the targets find nothing, with each wildcard filled in.
 *
 * Each is listed once, in the order given. A wildcard needs a list to run over, so `gifts[*].name`
 * reports `gifts` if that is missing, and `gifts?.[*].name` does not. An empty list reports
 * nothing, and neither does a filter with no match.
 *
 * The compiler does not check the paths, since it is the data that is in doubt.
 *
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
  const report: See = (place, _, run) => paths.add(print(keysTo(place, run).map(stepFor)));
  const checkFocus: See = (place, node, run) => {
    if (node === absent || blank?.(node)) report(place, node, run);
  };
  // With nothing to run over, a wildcard has no foci, and the data would pass as complete.
  const checkCollection: See = (place, node, run) =>
    containerOf(node, run) || report(place, node, run);

  const routes = routesOf('missingPaths', targets);
  const watch: Watch = (step) =>
    step.type === 'children' && step.text ? checkCollection : undefined;
  // Fast path: only a combinator can come to a place twice. Without one, no tree of places is kept.
  const keepsTree = routes.some(({ steps }) => steps.some((step) => step.type === 'custom'));
  const root = keepsTree ? new Place(data) : new Trail(data);
  followRoutes(data, routes, options?.operations?.containers ?? [], checkFocus, watch, root);
  return [...paths];
}
