import type { Condition, Operand } from './tree';

// Questions about a filter's condition, or about any part of one.

type Part = Condition | Operand;

function partsOf(part: Part): Part[] {
  if ('left' in part) return [part.left, part.right];
  if ('pattern' in part) return [part.text, part.pattern];
  if ('condition' in part) return [part.condition];
  return 'operand' in part ? [part.operand] : [];
}

/** Whether it mentions the `@` of its own filter. If not, it is the same for every node. */
export const dependsOnNode = (part: Part): boolean =>
  'query' in part ? part.query.from === '@' : partsOf(part).some(dependsOnNode);

/** How many operators, values and segments it has, apart from those of a filter inside it. */
export const sizeOf = (part: Part): number =>
  'query' in part
    ? 1 + part.query.segments.length
    : partsOf(part).reduce((size, inner) => size + sizeOf(inner), 1);
