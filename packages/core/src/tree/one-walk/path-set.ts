import type { ChildrenStep, GuardStep, PickStep, Step } from '../../path/step';
import { Names } from './names';
import { type PlainPath, type Rest, restsOf } from './rests';

// Several paths share one walk by going through the data together. At each place the walk holds a
// `PathSet`, which says what is left of the paths that have come this far. Each set is made once and
// remembers the sets that follow it, so the second row of a table costs only a few look-ups.

/** The paths that take the same step from a place, and what is left of them after it. */
export interface Branch<T> {
  readonly by: T;
  readonly isSearch: boolean;
  readonly onward: PathSet;
}

/** What the sets of one list of paths have in common. */
interface Family {
  /** The sets that have been made, by the ids of their rests. */
  readonly sets: Map<string, PathSet>;
  readonly anyCase: boolean;
}

/** What a set does next. It is worked out when a walk first needs it. */
interface Moves {
  readonly tests: readonly Branch<GuardStep>[];
  readonly keys: readonly Branch<unknown>[];
  readonly picks: readonly Branch<PickStep>[];
  readonly slices: readonly Branch<ChildrenStep>[];
  /** What goes on to every child: wildcards, and the searches themselves. */
  readonly everyChild: PathSet | undefined;
  readonly names: Names<PathSet>;
  /** Whether a step could single out an element of a list, or its length. */
  readonly namesElements: boolean;
}

/** Stands for a path that leads to a place, whether or not it goes on from there. */
const PASSING: Rest = {
  id: -1,
  step: undefined,
  next: undefined,
  matches: false,
  isSearch: false,
  isAtRow: false,
};

const PASSING_ROW: Rest = { ...PASSING, id: -2, isAtRow: true };

/** A rest that has come to a place, with those that this brings there too. */
function arriving(rest: Rest): Rest[] {
  const { step, next } = rest;
  if (step?.type === 'descent') return [rest.isAtRow ? PASSING_ROW : PASSING, rest, next as Rest];
  // `?.` and `!` lead to a place even where they stop at it.
  return step?.type === 'guard' && step.required !== undefined ? [PASSING, rest] : [rest];
}

const isWildcard = (step: Step | undefined): boolean => step?.type === 'children' && !step.range;

const mayBeInList = (key: unknown): boolean =>
  typeof key !== 'string' || key === 'length' || !Number.isNaN(Number(key));

export class PathSet {
  /** Whether a path ends here with a match. */
  readonly matches: boolean;
  /** Whether a search is under way. */
  readonly searches: boolean;
  /** Whether it holds nothing but searches, which have no use for a primitive. */
  readonly onlySearches: boolean;
  readonly hasTests: boolean;
  private known: Moves | undefined;
  private related: Map<unknown, PathSet> | undefined;

  private constructor(
    readonly rests: readonly Rest[],
    readonly family: Family,
  ) {
    this.matches = rests.some((rest) => rest.matches);
    this.searches = rests.some((rest) => rest.isSearch);
    this.onlySearches = rests.every((rest) => rest.isSearch);
    this.hasTests = rests.some((rest) => rest.step?.type === 'guard');
  }

  /** The set with which a walk starts. */
  static of(paths: readonly PlainPath[], anyCase: boolean): PathSet {
    return PathSet.holding([PASSING, ...restsOf(paths, anyCase).flatMap(arriving)], {
      sets: new Map(),
      anyCase,
    });
  }

  private static holding(rests: readonly Rest[], family: Family): PathSet {
    const sorted = [...new Set(rests)].sort((a, b) => a.id - b.id);
    const name = sorted.map((rest) => rest.id).join();
    const set = family.sets.get(name) ?? new PathSet(sorted, family);
    family.sets.set(name, set);
    return set;
  }

  get moves(): Moves {
    this.known ??= this.workOutMoves();
    return this.known;
  }

  /** The paths of both sets. */
  with(other: PathSet | undefined): PathSet {
    if (!other) return this;
    return this.related?.get(other) ?? this.relate(other, [...this.rests, ...other.rests]);
  }

  /** The set without the rests of one kind, which `isOfKind` picks. It must be the same function. */
  without(isOfKind: (rest: Rest) => boolean): PathSet {
    return (
      this.related?.get(isOfKind) ??
      this.relate(
        isOfKind,
        this.rests.filter((rest) => !isOfKind(rest)),
      )
    );
  }

  private relate(by: unknown, rests: readonly Rest[]): PathSet {
    const set = PathSet.holding(rests, this.family);
    this.related ??= new Map();
    this.related.set(by, set);
    return set;
  }

  /** Groups the rests whose step is of one type, by what `nameOf` gives for that step. */
  private branches<T>(type: Step['type'], nameOf: (step: never) => T): Branch<T>[] {
    const branches: Branch<T>[] = [];
    for (const isSearch of [false, true]) {
      const groups = new Map<T, Rest[]>();
      for (const { step, next, isSearch: isInSearch } of this.rests) {
        if (step?.type !== type || isWildcard(step) || isInSearch !== isSearch) continue;
        const by = nameOf(step as never);
        const group = groups.get(by) ?? [];
        group.push(...arriving(next as Rest));
        groups.set(by, group);
      }
      for (const [by, group] of groups) {
        branches.push({ by, isSearch, onward: PathSet.holding(group, this.family) });
      }
    }
    return branches;
  }

  private workOutMoves(): Moves {
    const toAll = this.rests.flatMap((rest) => {
      if (rest.step?.type === 'descent') return [rest, rest.next as Rest];
      return isWildcard(rest.step) ? arriving(rest.next as Rest) : [];
    });
    const everyChild = toAll.length ? PathSet.holding(toAll, this.family) : undefined;
    const keys = this.branches('keys', (step: { keys: unknown[] }) => step.keys[0]);
    const picks = this.branches('pick', (step: PickStep) => step);
    const slices = this.branches('children', (step: ChildrenStep) => step);
    return {
      tests: this.branches('guard', (step: GuardStep) => step),
      keys,
      picks,
      slices,
      everyChild,
      names: new Names(keys, everyChild, this.family.anyCase),
      namesElements: picks.length + slices.length > 0 || keys.some(({ by }) => mayBeInList(by)),
    };
  }
}
