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
  readonly sets: Map<string | number, PathSet>;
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

/** Adds a rest that has come to a place, with those that this brings there too. */
function arrive(rest: Rest, rests: Rest[]): void {
  const { step, next } = rest;
  rests.push(rest);
  if (step?.type === 'descent') rests.push(next as Rest, rest.isAtRow ? PASSING_ROW : PASSING);
  // `?.` and `!` lead to a place even where they stop at it.
  else if (step?.type === 'guard' && step.required !== undefined) rests.push(PASSING);
}

const NONE: readonly never[] = [];

const isWildcard = (step: Step | undefined): boolean => step?.type === 'children' && !step.range;

const mayBeInList = (key: unknown): boolean =>
  typeof key !== 'string' || key === 'length' || !Number.isNaN(Number(key));

export class PathSet {
  /** Whether a path ends here with a match. */
  readonly matches: boolean = false;
  /** Whether a search is under way. */
  readonly searches: boolean = false;
  /** Whether it holds nothing but searches, which have no use for a primitive. */
  readonly onlySearches: boolean = true;
  readonly hasTests: boolean = false;
  private known: Moves | undefined;
  private related: Map<unknown, PathSet> | undefined;

  private constructor(
    readonly rests: readonly Rest[],
    readonly family: Family,
  ) {
    for (const { matches, isSearch, step } of rests) {
      this.matches ||= matches;
      this.searches ||= isSearch;
      this.onlySearches &&= isSearch;
      this.hasTests ||= step?.type === 'guard';
    }
  }

  /** The set with which a walk starts. */
  static of(paths: readonly PlainPath[], anyCase: boolean): PathSet {
    const rests = [PASSING];
    for (const rest of restsOf(paths, anyCase)) arrive(rest, rests);
    return PathSet.holding(rests, { sets: new Map(), anyCase });
  }

  private static holding(rests: Rest[], family: Family): PathSet {
    const sorted = rests.length === 1 ? rests : [...new Set(rests)].sort((a, b) => a.id - b.id);
    const name = sorted.length === 1 ? sorted[0].id : sorted.map((rest) => rest.id).join();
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

  private relate(by: unknown, rests: Rest[]): PathSet {
    const set = PathSet.holding(rests, this.family);
    this.related ??= new Map();
    this.related.set(by, set);
    return set;
  }

  /** Groups the rests that take a step of one type: by its key if it has one, or else by the step. */
  private branches<T>(type: Step['type']): readonly Branch<T>[] {
    const named = this.grouped<T>(type, false);
    return this.searches ? [...named, ...this.grouped<T>(type, true)] : named;
  }

  private grouped<T>(type: Step['type'], isSearch: boolean): readonly Branch<T>[] {
    let groups: Map<unknown, Rest[]> | undefined;
    for (const rest of this.rests) {
      const { step } = rest;
      if (step?.type !== type || isWildcard(step) || rest.isSearch !== isSearch) continue;
      const by = step.type === 'keys' ? step.keys[0] : step;
      groups ??= new Map();
      const group = groups.get(by) ?? [];
      arrive(rest.next as Rest, group);
      groups.set(by, group);
    }
    if (!groups) return NONE;
    const branches: Branch<T>[] = [];
    groups.forEach((group, by) => {
      branches.push({ by: by as T, isSearch, onward: PathSet.holding(group, this.family) });
    });
    return branches;
  }

  private workOutMoves(): Moves {
    const toAll: Rest[] = [];
    for (const rest of this.rests) {
      if (rest.step?.type === 'descent') toAll.push(rest, rest.next as Rest);
      else if (isWildcard(rest.step)) arrive(rest.next as Rest, toAll);
    }
    const keys = this.branches('keys');
    const picks = this.branches<PickStep>('pick');
    const slices = this.branches<ChildrenStep>('children');
    return {
      tests: this.branches<GuardStep>('guard'),
      keys,
      picks,
      slices,
      everyChild: toAll.length ? PathSet.holding(toAll, this.family) : undefined,
      names: new Names(keys, this.family.anyCase),
      namesElements: picks.length + slices.length > 0 || keys.some(({ by }) => mayBeInList(by)),
    };
  }
}
