import { absent } from '@pathlens/core';
import type { Segment, Selector } from '../syntax/tree';
import { type Lister, testFor } from './filter';
import type { Place } from './normalized-path';
import { isObject } from './reader';
import type { Scope } from './scope';
import { sliceIndexes } from './slice';

// The standard's own evaluation: each segment turns a list of nodes into the next, repeats and all.

/** A list of nodes. It has `places` only where the caller wants to know them. */
export interface Nodes {
  readonly values: unknown[];
  readonly places: (Place | undefined)[] | undefined;
}

/** Takes a child of the node that is being looked at, or `absent` for a key that it lacks. */
type Take = (child: unknown, key: unknown) => void;

/** Given where its results go, makes the function that selects among the children of a node. */
type Select = (take: Take, scope: Scope) => (node: unknown) => void;

function selectFor(selector: Selector): Select {
  switch (selector.type) {
    case 'name':
      return (take, { reader }) =>
        (node) =>
          take(reader.member(node, selector.name), selector.name);
    case 'index':
      return (take, { reader }) =>
        (node) => {
          const { index } = selector;
          take(reader.element(node, index), index < 0 ? reader.listLength(node) + index : index);
        };
    case 'slice':
      return (take, { reader }) =>
        (node) => {
          const indexes = sliceIndexes(selector, Math.max(reader.listLength(node), 0));
          for (const index of indexes) take(reader.element(node, index), index);
        };
    case 'wildcard':
      return (take, { reader }) =>
        (node) =>
          reader.eachChild(node, take);
    case 'filter': {
      const test = testFor(selector.condition, listerFor);
      return (take, scope) => {
        const tryChild: Take = (child, key) => take(test(child, scope) ? child : absent, key);
        return (node) => scope.reader.eachChild(node, tryChild);
      };
    }
  }
}

type Look = (node: unknown, place: Place | undefined) => void;

/** Looks at a node and at all that `**` finds below it, parents first. */
function andBelow(look: Look, scope: Scope, locating: boolean): Look {
  const { reader } = scope;
  const ancestors: unknown[] = [];
  const search: Look = (node, above) => {
    look(node, above);
    // As with `**`, the node at which the search starts is entered whatever its class.
    if (ancestors.length && !reader.isBranch(node)) return;
    scope.enter(ancestors, node);
    reader.eachChild(node, (child, key) => {
      if (!isObject(child) || !reader.hasParts(child)) return;
      search(child, locating ? { parent: node, key, above } : undefined);
    });
    ancestors.pop();
  };
  return (node, place) => {
    if (reader.hasParts(node)) search(node, place);
  };
}

type Stage = (nodes: Nodes, scope: Scope) => Nodes;

function stageFor({ descends, selectors }: Segment): Stage {
  const selects = selectors.map(selectFor);
  return (input, scope) => {
    const output: Nodes = { values: [], places: input.places && [] };
    let parent: unknown;
    let above: Place | undefined;
    const take: Take = (child, key) => {
      scope.countVisit();
      if (child === absent) return;
      output.values.push(child);
      output.places?.push({ parent, key, above });
    };
    const selectIn = selects.map((select) => select(take, scope));
    const look: Look = (node, place) => {
      parent = node;
      above = place;
      for (let at = 0; at < selectIn.length; at++) {
        scope.countVisit();
        selectIn[at](node);
      }
    };
    const start = descends ? andBelow(look, scope, !!input.places) : look;
    for (let at = 0; at < input.values.length; at++) start(input.values[at], input.places?.[at]);
    return output;
  };
}

/** The function that gives the nodes which some segments select, starting at the given ones. */
export function evaluatorFor(segments: readonly Segment[]): Stage {
  const stages = segments.map(stageFor);
  return (start, scope) => stages.reduce((nodes, stage) => stage(nodes, scope), start);
}

export const listerFor: Lister = (segments) => {
  const evaluate = evaluatorFor(segments);
  return (node, scope) => evaluate({ values: [node], places: undefined }, scope).values;
};
