import { describe, fail } from '../error';

/** An option's value. The first choice is its default. */
export function choose<T extends string>(name: string, given: unknown, choices: readonly T[]): T {
  if (given === undefined) return choices[0];
  if (choices.includes(given as T)) return given as T;
  const found = typeof given === 'string' ? `'${given}'` : describe(given);
  return fail('syntax', `${name} is one of ${choices.join(', ')}; found ${found}`, '');
}
