import { isProperty } from '../../containers/built-ins';
import { inOneCase } from './rests';

/** What `Names` needs of a set of paths. */
interface Joining<T> {
  with(other: T | undefined): T;
}

/** Keys come from the data, so only this many of them are remembered, and only short ones. */
const MOST_SPELLINGS = 200;
const LONGEST_SPELLING = 100;

/** The keys that some paths name, as a plain object has them, each with the paths that go on there. */
export class Names<T extends Joining<T>> {
  readonly size: number;
  readonly hasSymbols: boolean;
  /** Each key with its paths. */
  readonly list: readonly { readonly key: string; readonly onward: T }[];
  private readonly byName = new Map<unknown, T>();
  /** What each key that was met gave. It saves folding the keys of every row again. */
  private readonly bySpelling = new Map<unknown, T | null>();

  /** `everyChild` goes on to the named keys too. With `anyCase`, the names are in one letter case. */
  constructor(
    keys: readonly { readonly by: unknown; readonly onward: T }[],
    everyChild: T | undefined,
    readonly anyCase: boolean,
  ) {
    for (const { by, onward } of keys) {
      const key = typeof by === 'number' ? `${by}` : by;
      const name = anyCase ? inOneCase(key) : key;
      if (isProperty(name)) this.byName.set(name, onward.with(this.byName.get(name) ?? everyChild));
    }
    this.size = this.byName.size;
    this.hasSymbols = keys.some(({ by }) => typeof by === 'symbol');
    this.list = Array.from(this.byName, ([key, onward]) => ({ key: key as string, onward }));
  }

  get(key: PropertyKey): T | undefined {
    if (!this.size) return undefined;
    if (!this.anyCase || typeof key !== 'string') return this.byName.get(key);
    const known = this.bySpelling.get(key);
    if (known !== undefined) return known ?? undefined;
    const onward = this.byName.get(inOneCase(key));
    if (this.bySpelling.size >= MOST_SPELLINGS) this.bySpelling.clear();
    if (key.length <= LONGEST_SPELLING) this.bySpelling.set(key, onward ?? null);
    return onward;
  }
}
