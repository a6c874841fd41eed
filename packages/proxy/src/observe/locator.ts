import { childAt } from '../data/children';
import type { Edit } from './edit';
import { type Edge, Holders, SOMEWHERE } from './holders';
import { thinOut, type Ways, waysAlong } from './ways';

/** Knows where objects stand under a root. */
export class Locator {
  /** How each object was last reached. These edges never form a loop. */
  private readonly homes: WeakMap<object, Edge> = new WeakMap();
  private readonly parents: WeakSet<object> = new WeakSet();
  /** Built only once a home is out of date, or a listener needs every place of an object. */
  private index?: Holders;

  constructor(readonly root: object) {}

  reached(holder: object, key: unknown, child: object): void {
    const home = this.homes.get(child);
    if (child === this.root || child === holder) return;
    if (home?.[0] === holder && home[1] === key) return;
    if (this.parents.has(child)) {
      for (const [above] of this.upFrom(holder)) if (above === child) return;
    }
    this.settle(child, [holder, key]);
  }

  edited(holder: object, edits: readonly Edit[]): void {
    if (this.index?.worn) this.index = undefined;
    const { index } = this;
    if (!index) return;
    const route = (): readonly Edge[] => this.routeTo(holder) ?? [];
    for (const { keys, previous, value, inserted } of edits) {
      if (keys.length) {
        index.remove(holder, keys[0], previous);
        index.add(holder, keys[0], value, route);
      } else if (Array.isArray(holder)) {
        index.moved(holder);
        for (const element of inserted ?? []) index.add(holder, SOMEWHERE, element, route);
      }
    }
  }

  /** The steps from the root to a node, unless it is detached. */
  routeTo(node: object): Edge[] | undefined {
    const lost = new Set<object>();
    const direct = this.homeRoute(node, lost);
    if (direct) return direct;
    const toward = new Map<object, [key: unknown, child: object] | undefined>([[node, undefined]]);
    for (const child of toward.keys()) {
      for (const [holder, key] of this.holdersOf(child)) {
        if (toward.has(holder)) continue;
        toward.set(holder, [key, child]);
        const route = this.homeRoute(holder, lost);
        if (!route) continue;
        for (let at = holder, step = toward.get(at); step; at = step[1], step = toward.get(at)) {
          this.settle(step[1], [at, step[0]]);
          route.push([at, step[0]]);
        }
        return route;
      }
    }
    return undefined;
  }

  /** Every way to a node, of which `route` is one. */
  waysTo(node: object, route: readonly Edge[]): Ways {
    this.index ??= new Holders(this.root);
    // Fast path: with nothing shared there is one way, however many children point back up.
    if (!this.index.shared) return waysAlong(route, node);
    const ways: Ways = new Map([[node, new Map()]]);
    for (const child of ways.keys()) {
      if (child === this.root) continue;
      for (const [holder, key] of this.holdersOf(child)) {
        ways.set(holder, (ways.get(holder) ?? new Map()).set(key, child));
      }
    }
    thinOut(this.index, ways, [...route.map(([holder]) => holder), node]);
    return ways;
  }

  private settle(child: object, home: Edge): void {
    this.homes.set(child, home);
    this.parents.add(home[0]);
  }

  private *upFrom(node: object): Iterable<Edge> {
    for (let home = this.homes.get(node); home; home = this.homes.get(home[0])) yield home;
  }

  /** The route by homes, if each is still true. The nodes of one that is not are added to `lost`. */
  private homeRoute(node: object, lost: Set<object>): Edge[] | undefined {
    const route: Edge[] = [];
    for (let at = node; at !== this.root; ) {
      const home = this.homes.get(at);
      if (!home || lost.has(at) || childAt(...home) !== at) {
        lost.add(node);
        for (const [holder] of route) lost.add(holder);
        return undefined;
      }
      route.push(home);
      at = home[0];
    }
    return route.reverse();
  }

  private *holdersOf(child: object): Iterable<Edge> {
    // The index does not know what a getter returns, nor what was put in past the view.
    const home = this.homes.get(child);
    if (home && childAt(...home) === child) yield home;
    this.index ??= new Holders(this.root);
    yield* this.index.of(child);
  }
}
