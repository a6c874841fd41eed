import { isObject } from '../../values/shape';
import { routesOf } from '../targets';
import { PathList } from './path-list';

/** The lists that start with the same targets, by their next target or their next key. */
interface Shelf {
  byText: Map<unknown, Shelf> | undefined;
  /** Weak, since an optic may hold a user's function. */
  byOptic: WeakMap<object, Shelf> | undefined;
  list: PathList | undefined;
}

const emptyShelf = (): Shelf => ({ byText: undefined, byOptic: undefined, list: undefined });

/** The cache is emptied when it holds this many characters of paths. */
const CAPACITY = 10_000;

/** These stand around the keys of a key array, as no key and no path can. */
const KEYS_START = true;
const KEYS_END = false;

const isTextOrNumber = (key: unknown): boolean =>
  typeof key === 'string' || typeof key === 'number';

/** Keeps recent lists of targets, since a program uses the same few again and again. */
export class RecentLists {
  private root: Shelf = emptyShelf();
  private size = 0;

  constructor(private readonly anyCase = false) {}

  /** The list of these targets. `name` is the function's, for an error. */
  of(name: string, targets: unknown): PathList {
    if (this.size > CAPACITY) {
      this.root = emptyShelf();
      this.size = 0;
    }
    const shelf = Array.isArray(targets) ? this.shelfFor(targets) : undefined;
    if (shelf?.list) return shelf.list;
    const list = new PathList(routesOf(name, targets), this.anyCase);
    const { length } = list.whole.text as string;
    if (shelf && length <= CAPACITY) shelf.list = list;
    this.size += length;
    return list;
  }

  private shelfFor(targets: readonly unknown[]): Shelf | undefined {
    if (targets.length > CAPACITY) return undefined;
    let shelf = this.root;
    for (const target of targets) {
      if (typeof target === 'string') shelf = this.below(shelf, target);
      else if (Array.isArray(target)) {
        if (!target.every(isTextOrNumber)) return undefined;
        shelf = this.below(shelf, KEYS_START);
        for (const key of target) shelf = this.below(shelf, key);
        shelf = this.below(shelf, KEYS_END);
      } else if (isObject(target)) {
        shelf.byOptic ??= new WeakMap();
        const next = shelf.byOptic.get(target) ?? emptyShelf();
        shelf.byOptic.set(target, next);
        shelf = next;
      } else return undefined;
    }
    return shelf;
  }

  private below(shelf: Shelf, key: unknown): Shelf {
    let next = shelf.byText?.get(key);
    if (!next) {
      next = emptyShelf();
      shelf.byText ??= new Map();
      shelf.byText.set(key, next);
      this.size += typeof key === 'string' ? key.length : 1;
    }
    return next;
  }
}
