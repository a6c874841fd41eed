import { absent } from '@pathlens/core';
import type { Segment, Selector } from '../syntax/tree';
import { type Lister, type Reading, testFor } from './filter';
import { normalizedPath, type Place } from './normalized-path';
import { isObject } from './reader';
import type { Scope } from './scope';
import { sliceIndexes } from './slice';

// Each selected node goes straight on to the next segment, so only the results are ever listed.

/** One run of some segments. */
interface Listing {
  readonly scope: Scope;
  /** Whether it lists paths rather than values. Only then are places kept. */
  readonly locates: boolean;
  readonly results: unknown[];
}

type Visit = (node: unknown, place: Place | undefined, listing: Listing) => void;

/** Goes on with a child of `parent`, unless it is `absent`. */
function take(
  next: Visit,
  child: unknown,
  key: unknown,
  parent: unknown,
  above: Place | undefined,
  listing: Listing,
): void {
  listing.scope.countVisits(1);
  if (child !== absent) next(child, listing.locates ? { parent, key, above } : undefined, listing);
}

function childrenThatPass(
  test: Reading<boolean> | undefined,
  descends: boolean,
  next: Visit,
): Visit {
  return (node, place, listing) => {
    const { scope } = listing;
    scope.countVisits(1);
    const each = descends ? scope.reader.eachSearched : scope.reader.eachChild;
    each(node as object, (child, key) =>
      take(next, !test || test(child, scope) ? child : absent, key, node, place, listing),
    );
  };
}

function visitFor(selector: Selector, descends: boolean, next: Visit): Visit {
  switch (selector.type) {
    case 'name': {
      const { name } = selector;
      return (node, place, listing) =>
        take(next, listing.scope.reader.member(node, name), name, node, place, listing);
    }
    case 'index': {
      const { index } = selector;
      return (node, place, listing) => {
        const { reader } = listing.scope;
        const key = index < 0 ? reader.listLength(node) + index : index;
        take(next, reader.element(node, index), key, node, place, listing);
      };
    }
    case 'slice':
      return (node, place, listing) => {
        const { reader } = listing.scope;
        listing.scope.countVisits(1);
        for (const index of sliceIndexes(selector, Math.max(reader.listLength(node), 0))) {
          take(next, reader.element(node, index), index, node, place, listing);
        }
      };
    case 'wildcard':
      return childrenThatPass(undefined, descends, next);
    case 'filter':
      return childrenThatPass(testFor(selector.condition, listerFor), descends, next);
  }
}

/** Visits a node and every object that a search finds below it, parents first. */
function andBelow(visit: Visit): Visit {
  function search(
    node: object,
    above: Place | undefined,
    ancestors: unknown[],
    listing: Listing,
  ): void {
    const { scope } = listing;
    if (ancestors.includes(node) || !scope.reader.isSearched(node, scope.text)) return;
    visit(node, above, listing);
    scope.enter(ancestors, node);
    scope.reader.eachSearched(node, (child, key) => {
      scope.countVisits(1);
      if (!isObject(child)) return;
      search(child, listing.locates ? { parent: node, key, above } : undefined, ancestors, listing);
    });
    ancestors.pop();
  }
  return (node, place, listing) => {
    if (isObject(node)) search(node, place, [], listing);
  };
}

const inTurn = (visits: readonly Visit[]): Visit =>
  visits.length === 1
    ? visits[0]
    : (node, place, listing) => {
        for (const visit of visits) visit(node, place, listing);
      };

function segmentVisit(next: Visit, { descends, selectors }: Segment): Visit {
  const select = inTurn(selectors.map((selector) => visitFor(selector, descends, next)));
  return descends ? andBelow(select) : select;
}

const addResult: Visit = (node, place, { scope, locates, results }) => {
  results.push(locates ? normalizedPath(place, scope) : node);
};

/** Lists the values that some segments select from a node, or their paths if it `locates`. */
export type Evaluator = (node: unknown, scope: Scope, locates?: boolean) => unknown[];

export function evaluatorFor(segments: readonly Segment[]): Evaluator {
  const visit = segments.reduceRight(segmentVisit, addResult);
  return (node, scope, locates = false) => {
    const results: unknown[] = [];
    visit(node, undefined, { scope, locates, results });
    return results;
  };
}

export const listerFor: Lister = evaluatorFor;
