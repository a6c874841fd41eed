import { detached } from '../detached';
import { compile, type Pattern } from '../patterns/compile';
import type { Invalid } from '../patterns/translate';
import type { Scope } from './scope';

/** Matching takes at most a step for each character and each part of the pattern. */
const STEPS_IN_A_VISIT = 32;
/** The answer of a match that counts as more visits than this is kept until the run ends. */
const COSTLY = 100;
/** An engine grows as it reads text, so all are dropped after this many visits' worth of work. */
const WORK_BEFORE_DROPPING = 200_000;

const compiled: Map<string, Pattern | Invalid> = new Map();
let work = 0;

function count(visits: number, scope: Scope): void {
  work += visits;
  scope.countVisits(visits);
}

function patternOf(given: string, scope: Scope): Pattern | Invalid {
  if (work > WORK_BEFORE_DROPPING) {
    compiled.clear();
    work = 0;
  }
  const known = compiled.get(given);
  if (known) return known;
  const source = detached(given);
  const pattern = compile(source, scope.text);
  compiled.set(source, pattern);
  count('size' in pattern ? 100 + 4 * pattern.size + 8 * source.length : source.length, scope);
  return pattern;
}

/**
 * Makes the test of one `match()`, which takes the whole text, or `search()`. As the standard says,
 * it is false for anything but a string and a valid pattern.
 */
export function patternTest(
  whole: boolean,
): (text: unknown, pattern: unknown, scope: Scope) => boolean {
  /** For each pattern, the answer for each text. Its identity names this test's in a run. */
  const newAnswers = (): Map<string, Map<string, boolean>> => new Map();
  return (text, source, scope) => {
    if (typeof text !== 'string' || typeof source !== 'string') return false;
    const answers = scope.once(newAnswers);
    const known = answers.get(source)?.get(text);
    if (known !== undefined) return known;
    const pattern = patternOf(source, scope);
    if ('from' in pattern) return false;
    const visits = Math.ceil(((text.length + 1) * (pattern.size + 1)) / STEPS_IN_A_VISIT);
    count(visits, scope);
    const answer = whole ? pattern.engine.testExact(text) : pattern.engine.test(text);
    if (visits > COSTLY) answers.set(source, (answers.get(source) ?? new Map()).set(text, answer));
    return answer;
  };
}
