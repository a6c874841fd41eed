import { ascend, descend } from '../documents/pass';
import { contentOf } from '../values/compare';
import { branchOf, isKeyed } from '../walker/access';
import { elementsOf } from '../walker/elements';
import type { Comparison } from './comparison';
import { asElement, isOrdered, membersOf } from './json';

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
  private readonly pass: Comparison;

  /** It walks old values too, so it cannot share the ancestors of the walk that asks. */
  constructor({ run, keys, equals, differences }: Comparison) {
    this.pass = { run, keys, equals, differences, ancestors: [] };
  }

  ofLists(before: readonly unknown[], after: readonly unknown[]): [number[], number[]] {
    this.numberShared(before, after);
    const each = (element: unknown): number => this.of(asElement(element));
    return [Array.from(before, each), Array.from(after, each)];
  }

  /** The values in an order in which equal ones of two lists meet. */
  sorted(values: readonly unknown[]): unknown[] {
    return [...values].sort((a, b) => this.of(a) - this.of(b));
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

  private ofLeaf(node: unknown): number {
    const content = contentOf(node);
    if (typeof content === 'object') return content.reduce(mix, 5);
    if (content !== undefined) return mix(1, this.of(content));
    // Any two objects may be equal to the caller.
    return this.pass.equals && typeof node === 'object' && node ? 6 : this.number(node);
  }

  private of(node: unknown): number {
    if (Object.is(node, -0)) return NEGATIVE_ZERO;
    const known = this.known.get(node);
    if (known !== undefined) return known;
    const container = branchOf(node, this.pass.run);
    if (!container) return this.ofLeaf(node);

    descend(this.pass, node);
    let hash = mix(isKeyed(container) ? 2 : 3, 0);
    if (isKeyed(container)) {
      // A sum, because the order of keys does not count.
      for (const [key, child] of membersOf(node, container)) {
        hash = (hash + mix(mix(4, this.of(key)), this.of(child))) | 0;
      }
    } else {
      const prints = Array.from(elementsOf(node, container), (child) => this.of(asElement(child)));
      hash = (isOrdered(node, container) ? prints : prints.sort()).reduce(mix, hash);
    }
    ascend(this.pass);
    this.known.set(node, hash);
    return hash;
  }
}
