import { absent } from '../../absent';
import type { Fields } from '../../containers/built-ins';
import type { AnyContainer, ChildEntry, Container } from '../../containers/port';
import type { Target } from '../../types/targets';
import { attempt } from '../../values/attempt';
import { isLiteral } from '../../values/shape';
import { type Run, startRun } from '../../walker/run';
import type { PathList } from '../one-walk/path-list';
import type { PathSet } from '../one-walk/path-set';
import { RecentLists } from '../one-walk/recent-lists';
import { inOneCase, type Rest } from '../one-walk/rests';
import { type Job, walkPaths } from '../one-walk/walk';
import type { Redacted, RedactOptions } from '../types/redacted';
import { arePairsWithNames } from './contents';
import { Camera } from './snapshot';

/**
 * A plain snapshot of any data for a log, in which every match is replaced.
 *
 * It changes no input, creates no key, and never throws because of the data. `JSON.stringify` always
 * takes its result. It looks at keys, in any letter case, and not inside strings.
 *
 * The paths apply to the snapshot, so the compiler does not check them. There a value with `toJSON`
 * is what that returns, an error or another instance is an object of its fields, a Map or a `Headers`
 * is an object, and a Set is an array. A link back to an ancestor is the note `'[circular]'`.
 *
 * @param data Any value. Leave it out to get a function of the data.
 * @param targets Paths, key arrays or optics.
 * @param options `with` is what stands in for a match, or a function that makes that from the match.
 * The default is `'[redacted]'`, which is also used where the function throws.
 * @returns New plain objects and arrays, which share nothing with the data.
 * @category Choose and combine parts
 * @example
 * ```ts
 * import { redact } from '@pathlens/core/tree';
 *
 * const request = { headers: new Headers({ Authorization: 'Bearer a1' }) };
 * redact(request, ['**.authorization']);
 * // => { headers: { authorization: '[redacted]' } }
 *
 * const lastFour = (value: unknown) => `*${String(value).slice(-4)}`;
 * redact({ card: '4111222233334444' }, ['card'], { with: lastFour });
 * // => { card: '*4444' }
 * ```
 */
export function redact<S>(
  data: S,
  targets: readonly Target[],
  options?: RedactOptions,
): Redacted<S>;
export function redact(
  targets: readonly Target[],
  options?: RedactOptions,
): <S>(data: S) => Redacted<S>;
export function redact(first: unknown, second?: unknown, third?: RedactOptions): unknown {
  // Only a list of targets comes second after data, so this tells the two forms apart.
  const hasData = Array.isArray(second) || typeof second === 'string' || !Array.isArray(first);
  if (hasData) return redactIn(first, lists.of('redact', second), third);
  const list = lists.of('redact', first);
  return (data: unknown): unknown => redactIn(data, list, second as RedactOptions | undefined);
}

const lists = /* @__PURE__ */ new RecentLists(true);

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
function replacer(given: unknown, camera: Camera): Job['matched'] {
  if (given === undefined) return () => REDACTED;
  if (typeof given !== 'function') return () => camera.snapshot(given);
  return (value) => {
    const made = attempt(() => given(value));
    return made === absent ? REDACTED : camera.snapshot(made);
  };
}

/** Picks all but the steps straight after `**`. */
const isNotSought = ({ isSearch, step }: Rest): boolean => !isSearch || step?.type === 'descent';

const unchanged = (node: unknown): unknown => node;

/** The snapshot is ours alone, so it is changed in place. */
function storeChanges(
  this: Job,
  node: object,
  container: AnyContainer,
  changes: ChildEntry[],
  paths: PathSet,
  run: Run,
): unknown {
  for (const [key, child] of changes) {
    if (key !== 'length' || !container.length) (node as Fields)[key as PropertyKey] = child;
  }
  // Headers, and the JSON of some maps, are lists of pairs. A search takes each name for a key.
  if (paths.searches && arePairsWithNames(node)) {
    const sought = paths.without(isNotSought);
    for (const pair of node) {
      const [name, value] = pair;
      pair[1] = (walkPaths({ [name]: value }, sought, this, run) as Fields)[name];
    }
  }
  return node;
}

function redactIn(data: unknown, list: PathList, options: RedactOptions | undefined): unknown {
  const camera = new Camera();
  const snapshot = camera.snapshot(data);
  const replacing: Job = {
    matched: replacer(options?.with, camera),
    passed: unchanged,
    counts: 'changed',
    combine: storeChanges,
    snapshot: {
      hasSymbols: camera.hasSymbols,
      // A function may return a part of its match, which must not hold a secret of another path.
      entersMatches: typeof options?.with === 'function',
      filterRun: startRun(inAnyCase, list.whole, false),
    },
  };
  const paths = list.startIn(snapshot, inAnyCase);
  return walkPaths(snapshot, paths, replacing, startRun([], list.whole, false));
}
