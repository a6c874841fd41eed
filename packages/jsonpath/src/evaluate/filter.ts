import { absent } from '@pathlens/core';
import { dependsOnNode, sizeOf } from '../syntax/parts';
import type { Condition, InnerQuery, Operand, Segment } from '../syntax/tree';
import { COMPARISONS, lengthOf } from './compare';
import { patternTest } from './match';
import type { Scope } from './scope';

/** A part of a filter, as a function of the node that `@` stands for. */
export type Reading<T> = (node: unknown, scope: Scope) => T;

/** Makes the function that lists what some segments select. They may hold filters in their turn. */
export type Lister = (segments: readonly Segment[]) => Reading<readonly unknown[]>;

/** Testing a node counts as one visit for each so many parts of the condition. */
const PARTS_IN_A_VISIT = 8;

/** The names and indexes of segments that have nothing else, and so select at most one node. */
function keysOf(segments: readonly Segment[]): (string | number)[] | undefined {
  const keys: (string | number)[] = [];
  for (const { descends, selectors } of segments) {
    const [only] = selectors;
    if (descends || selectors.length > 1) return undefined;
    if (only.type !== 'name' && only.type !== 'index') return undefined;
    keys.push(only.type === 'name' ? only.name : only.index);
  }
  return keys;
}

/** Fast path: keys are followed in a loop, which saves a list of nodes for each. */
const follow =
  (keys: readonly (string | number)[]): Reading<unknown> =>
  (start, { reader }) => {
    let node = start;
    for (let at = 0; at < keys.length; at++) {
      const key = keys[at];
      node = typeof key === 'string' ? reader.member(node, key) : reader.element(node, key);
    }
    return node;
  };

/** The one node that a query selects, or else `absent`. */
function onlyValue({ segments }: InnerQuery, lister: Lister): Reading<unknown> {
  const keys = keysOf(segments);
  if (keys) return follow(keys);
  const list = lister(segments);
  return (node, scope) => {
    const values = list(node, scope);
    return values.length === 1 ? values[0] : absent;
  };
}

function existenceTest({ segments }: InnerQuery, lister: Lister): Reading<boolean> {
  const keys = keysOf(segments);
  if (keys) {
    const value = follow(keys);
    return (node, scope) => value(node, scope) !== absent;
  }
  const list = lister(segments);
  return (node, scope) => list(node, scope).length > 0;
}

/** A part that has no `@` is read once in a run, and from the root, where its queries start. */
const onceIfConstant = <T>(part: Condition | Operand, read: Reading<T>): Reading<T> =>
  part.type === 'literal' || dependsOnNode(part) ? read : (_, scope) => scope.once(read);

const valueFor = (operand: Operand, lister: Lister): Reading<unknown> =>
  onceIfConstant(operand, readOperand(operand, lister));

const truthFor = (condition: Condition, lister: Lister): Reading<boolean> =>
  onceIfConstant(condition, readCondition(condition, lister));

function readOperand(operand: Operand, lister: Lister): Reading<unknown> {
  switch (operand.type) {
    case 'literal':
      return () => operand.value;
    case 'value':
      return onlyValue(operand.query, lister);
    case 'count': {
      const list = lister(operand.query.segments);
      return (node, scope) => list(node, scope).length;
    }
    case 'length': {
      const value = valueFor(operand.operand, lister);
      return (node, scope) => lengthOf(value(node, scope), scope);
    }
  }
}

function readCondition(condition: Condition, lister: Lister): Reading<boolean> {
  switch (condition.type) {
    case 'exists':
      return existenceTest(condition.query, lister);
    case 'not': {
      const test = truthFor(condition.condition, lister);
      return (node, scope) => !test(node, scope);
    }
    case 'and':
    case 'or': {
      const left = truthFor(condition.left, lister);
      const right = truthFor(condition.right, lister);
      return condition.type === 'and'
        ? (node, scope) => left(node, scope) && right(node, scope)
        : (node, scope) => left(node, scope) || right(node, scope);
    }
    case 'compare': {
      const compare = COMPARISONS[condition.operator];
      const left = valueFor(condition.left, lister);
      const right = valueFor(condition.right, lister);
      return (node, scope) => compare(left(node, scope), right(node, scope), scope);
    }
    case 'match':
    case 'search': {
      const matches = patternTest(condition.type === 'match');
      const text = valueFor(condition.text, lister);
      const pattern = valueFor(condition.pattern, lister);
      return (node, scope) => matches(text(node, scope), pattern(node, scope), scope);
    }
  }
}

/** The function that tests a node for a condition. It is made of closures, never of generated code. */
export function testFor(condition: Condition, lister: Lister): Reading<boolean> {
  const test = truthFor(condition, lister);
  const visits = Math.floor(sizeOf(condition) / PARTS_IN_A_VISIT);
  if (!visits) return test;
  return (node, scope) => {
    scope.countVisits(visits);
    return test(node, scope);
  };
}
