import { type Container, choose, type Target, type Traversal } from '@pathlens/core';
import { builtInReader, readerFor } from './evaluate/reader';
import { Scope } from './evaluate/scope';
import { preparing } from './prepared';
import { needsScope, translate } from './steps';
import type { Segment } from './syntax/tree';

function traversalFor(segments: readonly Segment[], text: string): unknown {
  const stepsFor = translate(segments);
  // Fast path: most queries have the same steps in every run, so those are joined once.
  const fixed = segments.some(needsScope)
    ? undefined
    : stepsFor(new Scope(text, undefined, builtInReader()));
  const start = (root: unknown, _key: unknown, containers: readonly Container[]): Target => {
    if (containers.length) return stepsFor(new Scope(text, root, readerFor(containers)));
    return fixed ?? stepsFor(new Scope(text, root, builtInReader()));
  };
  return choose(start as never, `jsonPath(${JSON.stringify(text)})`);
}

const traversalOf = /* @__PURE__ */ preparing(traversalFor);

/**
 * A traversal of the nodes that a JSONPath query selects, each place once. Every operation takes it.
 *
 * `$` is the value at which it starts. Filters see the data as it was before the write, and a write
 * reaches only nodes that are there. Nothing checks that the nodes are of type `A`.
 *
 * A write with a comma, a slice with a step, a second `..` or a filter after `..` finds all its
 * places before it changes any, which takes many times as long.
 *
 * It reads data that is not JSON as `query` does. To use it on Immutable.js data, give it to
 * the operations of `pathlens/immutable`.
 *
 * @param text A query as RFC 9535 defines it. Anything else is a `syntax` error.
 * @returns A traversal.
 * @category Use JSONPath
 * @example
 * ```ts
 * import { remove } from '@pathlens/core';
 * import { jsonPath } from '@pathlens/jsonpath';
 *
 * const shop = { limit: 10, prices: [8, 20] };
 * remove(shop, jsonPath('$.prices[?@ > $.limit]')).prices; // => [8]
 * ```
 */
export function jsonPath<A = unknown>(text: string): Traversal<unknown, A> {
  return traversalOf(text) as Traversal<unknown, A>;
}
