import { routesOf } from '../targets';
import { PathList } from './path-list';

/** The lists that start with the same targets, by their next target or their next key. */
interface Shelf {
  readonly next: Map<unknown, Shelf>;
  list?: PathList;
}

/** The cache is emptied when it holds this many characters of paths. */
const CAPACITY = 50_000;

const KEYS_START = {};
const KEYS_END = {};

/** Keeps recent lists of path text and key arrays, since a program uses the same few again and again. */
export class RecentLists {
  private root: Shelf = { next: new Map() };
  private size = 0;

  constructor(private readonly anyCase = false) {}

  /** The list of these targets. `name` is the function's, for an error. */
  of(name: string, targets: unknown): PathList {
    const shelf = Array.isArray(targets) ? this.shelfFor(targets) : undefined;
    const list = shelf?.list ?? new PathList(routesOf(name, targets), this.anyCase);
    if (shelf) shelf.list = list;
    return list;
  }

  private shelfFor(targets: readonly unknown[]): Shelf | undefined {
    if (this.size > CAPACITY) {
      this.root = { next: new Map() };
      this.size = 0;
    }
    let shelf = this.root;
    for (const target of targets) {
      if (typeof target === 'string') shelf = this.below(shelf, target);
      else if (Array.isArray(target) && target.every(isTextOrNumber)) {
        shelf = this.below(shelf, KEYS_START);
        for (const key of target) shelf = this.below(shelf, key);
        shelf = this.below(shelf, KEYS_END);
      } else return undefined;
      if (this.size > CAPACITY) return undefined;
    }
    // A new list costs as much as all its paths, however many of them it shares with others.
    if (!shelf.list) this.size += targets.join().length;
    return shelf;
  }

  private below(shelf: Shelf, key: unknown): Shelf {
    let next = shelf.next.get(key);
    if (!next) {
      next = { next: new Map() };
      shelf.next.set(key, next);
      this.size += `${key}`.length + 1;
    }
    return next;
  }
}

const isTextOrNumber = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'number';
