import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import type { AnyContainer, ChildEntry, Container } from '../../containers/port';
import { attempt } from '../../values/attempt';
import { isLiteral, isObject } from '../../values/shape';
import { type Run, startRun } from '../../walker/run';
import type { PathList } from '../one-walk/path-list';
import type { PathSet } from '../one-walk/path-set';
import { inOneCase, isSearch } from '../one-walk/rests';
import { type Job, walkPaths } from '../one-walk/walk';
import type { RedactOptions } from '../types/redacted';
import { isNotSought, nameListsIn } from './name-lists';
import { SnapshotMaker } from './snapshot';
import { UnshownParts } from './unshown';

// Replaces the matches in a snapshot.

const REDACTED = '[redacted]';

/** Lets a filter's field, and a key inside an optic, match in any letter case too. */
const inAnyCase: readonly Container<Fields>[] = [
  {
    is: isLiteral,
    get(fields, key) {
      if (Object.hasOwn(fields, key as PropertyKey)) return fields[key as PropertyKey];
      const wanted = inOneCase(key);
      const name = Object.keys(fields).find((each) => inOneCase(each) === wanted);
      return name === undefined ? absent : fields[name];
    },
    entries: (fields) => Object.entries(fields),
  },
];

/** Gives what stands in for a match. That is a snapshot too, whatever the option holds. */
function replacer(given: unknown, maker: SnapshotMaker): Job['matched'] {
  if (given === undefined) return () => REDACTED;
  if (typeof given !== 'function') return () => maker.snapshot(given);
  return (value) => {
    const made = attempt(() => given(value));
    return made === absent ? REDACTED : maker.snapshot(made);
  };
}

/** Puts what `change` makes of each primitive of a snapshot in its place. */
function changePrimitives(node: unknown, change: (value: unknown) => unknown): unknown {
  if (!isObject(node)) return change(node);
  const fields = node as Fields;
  for (const key of [...Object.keys(node), ...Object.getOwnPropertySymbols(node)]) {
    fields[key] = changePrimitives(fields[key], change);
  }
  return node;
}

/** The walk's job on the snapshots of one maker. They are ours alone, so it changes them in place. */
class Replacing implements Job {
  readonly counts = 'changed';
  /** What it takes to look at the parts of the data that the snapshot does not show. */
  private aside: { parts: UnshownParts; maker: SnapshotMaker } | undefined;

  constructor(
    readonly matched: Job['matched'],
    readonly snapshot: NonNullable<Job['snapshot']>,
    private readonly maker: SnapshotMaker,
  ) {}

  /** A text that stands for an object is replaced whole if it holds a match, as a URL its password. */
  passed(node: unknown, paths: PathSet, run: Run): unknown {
    const source = typeof node === 'string' && this.maker.sources?.get(node);
    if (!source) return node;
    const secrets = [...this.secretsOf(source, {}, paths, run)];
    const holdsOne = secrets.some((secret) => typeof secret === 'string' && node.includes(secret));
    return holdsOne ? this.matched(node) : node;
  }

  combine(
    node: object,
    container: AnyContainer,
    changes: readonly ChildEntry[],
    paths: PathSet,
    run: Run,
  ): unknown {
    for (const change of changes) {
      const key = change[0] as PropertyKey;
      if (key !== 'length' || !container.length) (node as Fields)[key] = change[1];
    }
    const lists = paths.searches && nameListsIn(node);
    if (lists) this.inNameLists(lists, paths.without(isNotSought), run);
    const source = this.maker.sources?.get(node);
    const secrets = source && this.secretsOf(source, node, paths, run);
    if (!secrets?.size) return node;
    return changePrimitives(node, (value) => (secrets.has(value) ? this.matched(value) : value));
  }

  /** Takes each name in these lists for a key. */
  private inNameLists(lists: unknown[][], paths: PathSet, run: Run): void {
    for (const list of lists) {
      for (let at = 0; at + 1 < list.length; at += 2) {
        const name = list[at];
        if (typeof name !== 'string') continue;
        list[at + 1] = (walkPaths({ [name]: list[at + 1] }, paths, this, run) as Fields)[name];
      }
    }
  }

  /** The texts and numbers that the paths match in `source`, in parts that `shown` does not show. */
  private secretsOf(source: object, shown: object, paths: PathSet, run: Run): Set<unknown> {
    this.aside ??= { parts: new UnshownParts(), maker: new SnapshotMaker() };
    const { parts, maker } = this.aside;
    const secrets = new Set<unknown>();
    const note = (value: unknown): unknown => {
      // `true`, `null` or an empty text is no secret, and many other fields may hold it too.
      if (value && value !== true) secrets.add(value);
      return value;
    };
    const noteMatches = (part: unknown, onward: PathSet): void => {
      const noting = new Replacing((match) => changePrimitives(match, note), this.snapshot, maker);
      noting.aside = this.aside;
      walkPaths(part, onward, noting, run);
    };

    const reached = attempt(() => parts.reachedIn(source, shown, paths));
    for (const [value, onward] of Array.isArray(reached) ? reached : []) {
      noteMatches(maker.ofPart(value, source), onward);
    }
    // A collection's `toJSON` may put its items a level down, where only a search finds them.
    const exact = paths.without(isSearch);
    const items = exact.rests.some((rest) => rest.step) && maker.ofItems(source);
    if (items) noteMatches(items, exact);
    return secrets;
  }
}

export function redactIn(
  data: unknown,
  list: PathList,
  options: RedactOptions | undefined,
): unknown {
  const maker = new SnapshotMaker();
  const snapshot = maker.snapshot(data);
  const facts = {
    hasSymbols: maker.hasSymbols,
    hasTexts: maker.hasTexts,
    // A function may return a part of its match, which must not hold a secret of another path.
    entersMatches: typeof options?.with === 'function',
    filterRun: startRun(inAnyCase, list.whole, false),
  };
  const replacing = new Replacing(replacer(options?.with, maker), facts, maker);
  const paths = list.startIn(snapshot, inAnyCase);
  return walkPaths(snapshot, paths, replacing, startRun([], list.whole, false));
}
