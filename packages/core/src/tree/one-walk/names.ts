import { isProperty } from '../../containers/built-ins';
import { inOneCase } from './rests';

/** What `Names` needs of a set of paths. */
interface Joining<T> {
  with(other: T | undefined): T;
}

/** Keys come from the data, so only this many of them are remembered, and only short ones. */
const MOST_SPELLINGS = 200;
const LONGEST_SPELLING = 100;

/** A key of a plain object, and the paths that name it. */
interface Name<T> {
  readonly key: string;
  onward: T;
}

/** The keys that some paths name, as a plain object has them, each with the paths that go on there. */
export class Names<T extends Joining<T>> {
  readonly list: Name<T>[] = [];
  hasSymbols = false;
  private readonly byName = new Map<unknown, Name<T>>();
  /** What each key that was met gave. It saves folding the keys of every row again. */
  private bySpelling: Map<unknown, Name<T> | null> | undefined;

  /** With `anyCase`, the names are in one letter case. */
  constructor(
    keys: readonly { readonly by: unknown; readonly onward: T }[],
    readonly anyCase: boolean,
  ) {
    for (const { by, onward } of keys) {
      const spelled = typeof by === 'number' ? `${by}` : by;
      const key = anyCase ? inOneCase(spelled) : spelled;
      const known = this.byName.get(key);
      if (known) known.onward = known.onward.with(onward);
      else if (isProperty(key)) {
        const name = { key: key as string, onward };
        this.byName.set(key, name);
        this.list.push(name);
        this.hasSymbols ||= typeof key === 'symbol';
      }
    }
  }

  get(key: PropertyKey): T | undefined {
    if (!this.list.length) return undefined;
    const isFolded = this.anyCase && typeof key === 'string';
    return (isFolded ? this.inAnyCase(key) : this.byName.get(key))?.onward;
  }

  private inAnyCase(key: string): Name<T> | null {
    this.bySpelling ??= new Map();
    const known = this.bySpelling.get(key);
    if (known !== undefined) return known;
    const name = this.byName.get(inOneCase(key)) ?? null;
    if (this.bySpelling.size >= MOST_SPELLINGS) this.bySpelling.clear();
    if (key.length <= LONGEST_SPELLING) this.bySpelling.set(key, name);
    return name;
  }
}
