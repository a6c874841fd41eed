import { detached } from '../detached';
import { compile, type Pattern } from '../patterns/compile';
import type { Invalid } from '../patterns/translate';
import type { Scope } from './scope';

// Matching takes at most a step for each character and each part of the pattern. Usual patterns take
// far fewer, so their steps count for little. Only two things let a short input take that many: the
// parts that repeats add, and matching one text again and again.

const STEPS_IN_A_VISIT = 32;
/** Once repeats have added more parts than this to the patterns of a run, each step is a visit. */
const USUAL_ADDED_PARTS = 2000;
/** How many visits take as long as compiling one part. */
const VISITS_TO_COMPILE = 60;
/** A run that has counted more steps than this keeps its answers. */
const STEPS_BEFORE_KEEPING = 5_000_000;
/** An engine grows as it reads text, so all are dropped after this many steps. */
const STEPS_BEFORE_DROPPING = 6_400_000;

const compiled: Map<string, Pattern | Invalid> = new Map();
let stepsSinceDropping = 0;

function patternOf(given: string, scope: Scope): Pattern | Invalid {
  if (stepsSinceDropping > STEPS_BEFORE_DROPPING) {
    compiled.clear();
    stepsSinceDropping = 0;
  }
  const known = compiled.get(given);
  if (known) return known;
  const source = detached(given);
  const pattern = compile(source, scope.text);
  compiled.set(source, pattern);
  const visits = 'size' in pattern ? 100 + 4 * pattern.size + 8 * source.length : source.length;
  stepsSinceDropping += visits * STEPS_IN_A_VISIT;
  scope.countVisits(visits + ('size' in pattern ? pattern.added * VISITS_TO_COMPILE : 0));
  return pattern;
}

/** The matches of one run of a query. */
class Matches {
  private steps = 0;
  private addedParts = 0;
  /** The patterns that `addedParts` counts. */
  private readonly counted: Set<string> = new Set();
  /** For each pattern, the answer for each text: of `match()`, and of `search()`. */
  private readonly ofWhole: Map<string, Map<string, boolean>> = new Map();
  private readonly ofPart: Map<string, Map<string, boolean>> = new Map();

  constructor(private readonly scope: Scope) {}

  test(text: string, source: string, whole: boolean): boolean {
    const answers = whole ? this.ofWhole : this.ofPart;
    const known = answers.get(source)?.get(text);
    if (known !== undefined) return known;
    const pattern = patternOf(source, this.scope);
    if ('from' in pattern) return false;
    this.count(text, source, pattern);
    const answer = whole ? pattern.engine.testExact(text) : pattern.engine.test(text);
    if (this.steps > STEPS_BEFORE_KEEPING) {
      answers.set(source, (answers.get(source) ?? new Map()).set(text, answer));
    }
    return answer;
  }

  private count(text: string, source: string, { size, added }: Pattern): void {
    if (added && !this.counted.has(source)) {
      this.counted.add(source);
      this.addedParts += added;
    }
    const steps = (text.length + 1) * (size + 1);
    this.steps += steps;
    stepsSinceDropping += steps;
    const isUsual = this.addedParts <= USUAL_ADDED_PARTS;
    this.scope.countVisits(isUsual ? Math.ceil(steps / STEPS_IN_A_VISIT) : steps);
  }
}

const newMatches = (_root: unknown, scope: Scope): Matches => new Matches(scope);

/**
 * Makes the test of one `match()`, which takes the whole text, or `search()`. As the standard says,
 * it is false for anything but a string and a valid pattern.
 */
export const patternTest =
  (whole: boolean) =>
  (text: unknown, source: unknown, scope: Scope): boolean =>
    typeof text === 'string' &&
    typeof source === 'string' &&
    scope.once(newMatches).test(text, source, whole);
