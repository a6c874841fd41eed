import { detached } from './detached';
import { fail, withinStack } from './errors';
import { parse } from './syntax/parse';
import type { Segment } from './syntax/tree';

const CAPACITY = 1000;
const LONGEST = 2000;

/** A function that parses a query and gives what `prepare` makes of it. It keeps the latest ones. */
export function preparing<T>(
  prepare: (segments: readonly Segment[], text: string) => T,
): (text: string) => T {
  const kept = new Map<string, T>();
  return (given) => {
    const known = kept.get(given);
    if (known) return known;
    if (typeof given !== 'string') {
      fail('syntax', `Expected the text of a query, found ${typeof given}`, '');
    }
    const text = given.length <= LONGEST ? detached(given) : given;
    const prepared = withinStack(text, () => prepare(parse(text), text));
    if (text.length <= LONGEST) {
      if (kept.size >= CAPACITY) kept.delete(kept.keys().next().value as string);
      kept.set(text, prepared);
    }
    return prepared;
  };
}
