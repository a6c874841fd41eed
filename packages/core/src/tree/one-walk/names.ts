import { isProperty } from '../../containers/built-ins';
import { inOneCase } from './rests';

/** What `Names` needs of a set of paths. */
interface Joining<T> {
  with(other: T | undefined): T;
}

/** Keys come from the data, so only this many of them are remembered, and only short ones. */
const MOST_SPELLINGS = 200;
const LONGEST_SPELLING = 100;

const LAST_ASCII = 127;
const EVERY_BIT = -1;

/** One of 32 bits, which is the same for a letter in either case. Other alphabets may be any. */
function initialOf(key: string): number {
  const code = key.length ? key.charCodeAt(0) : 0;
  return code > LAST_ASCII ? EVERY_BIT : 1 << (code % 32);
}

/** A key of a plain object, and the paths that name it. */
interface Name<T> {
  readonly key: string;
  onward: T;
}

/** The keys that some paths name, as a plain object has them, each with the paths that go on there. */
export class Names<T extends Joining<T>> {
  readonly list: Name<T>[] = [];
  hasSymbols = false;
  /** A bit for the first letter of each name. It saves looking up most keys that are none of them. */
  private initials = 0;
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
        if (typeof key === 'string') this.initials |= initialOf(key);
        this.hasSymbols ||= typeof key === 'symbol';
      }
    }
  }

  get(key: PropertyKey): T | undefined {
    if (typeof key !== 'string') return this.byName.get(key)?.onward;
    if (!(this.initials & initialOf(key))) return undefined;
    return (this.anyCase ? this.inAnyCase(key) : this.byName.get(key))?.onward;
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
