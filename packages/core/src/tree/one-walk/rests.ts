import { foldCase } from '../../path/fold-case';
import { globTest } from '../../path/match';
import { isKeyTest, keysStep, type Step } from '../../path/step';

/** A path that one walk can follow: keys, wildcards, tests and searches, but no optic's own code. */
export interface PlainPath {
  readonly steps: readonly Step[];
  /** Set if it only leads to places, and matches none. */
  readonly leadsOnly?: boolean;
  /** Set if its first step is the keys of a place that a wildcard has chosen. */
  readonly startsAtRow?: boolean;
}

/** What is left of a path when a walk has come some way along it. */
export interface Rest {
  /** Its number among the rests of one list of paths. */
  readonly id: number;
  /** Its next step, which holds at most one key. There is none at the end. */
  readonly step: Step | undefined;
  readonly next: Rest | undefined;
  /** Whether the path ends here with a match. */
  readonly matches: boolean;
  /** Whether the step is a `**`, or the one straight after it. */
  readonly isSearch: boolean;
  /** Whether a wildcard or a filter has chosen the place that it is at. */
  readonly isAtRow: boolean;
}

export const isSearch = (rest: Rest): boolean => rest.isSearch;

export const inOneCase = (key: unknown): unknown => (typeof key === 'string' ? foldCase(key) : key);

/** The test of a key pattern such as `*token`, for keys in any letter case. Other steps stay. */
function ignoringCase(step: Step, previous: Step | undefined): Step {
  const pattern = previous?.type === 'children' ? (previous.text ?? '') : '';
  const isPattern = pattern.includes('*') && !pattern.startsWith('[');
  if (!isPattern || !isKeyTest(step)) return step;
  const test = globTest(foldCase(pattern));
  return { ...step, test: (value, key) => test(value, inOneCase(key)) };
}

function singleSteps(steps: readonly Step[], anyCase: boolean): Step[] {
  const single: Step[] = [];
  steps.forEach((step, at) => {
    if (step.type !== 'keys') single.push(anyCase ? ignoringCase(step, steps[at - 1]) : step);
    else for (const key of step.keys) single.push(keysStep([anyCase ? inOneCase(key) : key]));
  });
  return single;
}

/**
 * Whether the last step that moved, before the one at this index, was a wildcard or a filter.
 * `rowAt` is an index before which a key stands for one.
 */
export function followsWildcard(steps: readonly Step[], at: number, rowAt = -1): boolean {
  let before = at - 1;
  while (steps[before]?.type === 'guard') before--;
  return before + 1 === rowAt || steps[before]?.type === 'children';
}

/** Each path as the first of its rests. With `anyCase`, their keys are folded to one letter case. */
export function restsOf(paths: readonly PlainPath[], anyCase: boolean): Rest[] {
  let id = 0;
  return paths.map((path) => {
    const steps = singleSteps(path.steps, anyCase);
    const [first] = path.steps;
    const rowAt = path.startsAtRow && first.type === 'keys' ? first.keys.length : -1;
    let rest: Rest | undefined;
    for (let at = steps.length; at >= 0; at--) {
      const step: Step | undefined = steps[at];
      rest = {
        id: id++,
        step,
        next: rest,
        matches: !step && !path.leadsOnly,
        isSearch: step?.type === 'descent' || steps[at - 1]?.type === 'descent',
        isAtRow: followsWildcard(steps, at, rowAt),
      };
    }
    return rest as Rest;
  });
}
