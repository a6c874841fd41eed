import { ascend, descend, isKeyed, type Pass } from '../documents/pass';
import { branchOf } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { membersOf } from './json';

const NEGATIVE_ZERO = -1;

/** Stirs a number into a 32-bit hash. */
function mix(hash: number, value: number): number {
  const spread = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + value;
  const stirred = Math.imul(spread ^ (spread >>> 13), 0x297a2d39);
  return stirred ^ (stirred >>> 16);
}

/**
 * Numbers that tell which elements of two lists are probably equal. They only choose the pairs to
 * compare, so a clash can make a patch longer, but never wrong. Each value is read once in a diff.
 */
export class Fingerprints {
  private readonly known: Map<unknown, number> = new Map();

  constructor(private readonly pass: Pass) {}

  ofLists(before: readonly unknown[], after: readonly unknown[]): [number[], number[]] {
    this.numberShared(before, after);
    const each = (element: unknown): number => this.of(element ?? null);
    return [Array.from(before, each), Array.from(after, each)];
  }

  /** Numbers the subtrees that both sides hold, level by level, so that they are never entered. */
  private numberShared(before: Iterable<unknown>, after: Iterable<unknown>): void {
    const seenLeft = new Set<unknown>();
    const seenRight = new Set<unknown>();
    let left = this.unseen(before, seenLeft);
    let right = this.unseen(after, seenRight);
    while (left.length && right.length) {
      for (const node of left) if (seenRight.has(node)) this.number(node);
      for (const node of right) if (seenLeft.has(node)) this.number(node);
      left = this.unseen(this.childrenOf(left), seenLeft);
      right = this.unseen(this.childrenOf(right), seenRight);
    }
  }

  /** The objects among `nodes` that have no number and are not yet in `seen`, which they join. */
  private unseen(nodes: Iterable<unknown>, seen: Set<unknown>): unknown[] {
    const found: unknown[] = [];
    for (const node of nodes) {
      if (typeof node !== 'object' || this.known.has(node) || seen.has(node)) continue;
      seen.add(node);
      found.push(node);
    }
    return found;
  }

  private childrenOf(nodes: readonly unknown[]): unknown[] {
    const children: unknown[] = [];
    for (const node of nodes) {
      const container = this.known.has(node) ? undefined : branchOf(node, this.pass.run);
      for (const [, child] of container?.entries(node) ?? []) children.push(child);
    }
    return children;
  }

  /** A number that stands for this very value. */
  private number(value: unknown): number {
    const number = this.known.get(value) ?? this.known.size;
    this.known.set(value, number);
    return number;
  }

  private of(node: unknown): number {
    if (Object.is(node, -0)) return NEGATIVE_ZERO;
    if (node instanceof Date) return mix(1, this.of(node.getTime()));
    const known = this.known.get(node);
    if (known !== undefined) return known;
    const container = branchOf(node, this.pass.run);
    if (!container) return this.number(node);

    descend(this.pass, node);
    let hash = mix(isKeyed(container) ? 2 : 3, 0);
    if (isKeyed(container)) {
      // A sum, because the order of keys does not count.
      for (const [key, child] of membersOf(node, container)) {
        hash = (hash + mix(mix(4, this.of(key)), this.of(child))) | 0;
      }
    } else
      for (const child of elementsOf(node, container)) hash = mix(hash, this.of(child ?? null));
    ascend(this.pass, node);
    this.known.set(node, hash);
    return hash;
  }
}
