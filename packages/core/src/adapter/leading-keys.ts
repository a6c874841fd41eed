import { routeOf } from '../optic/target';
import type { Step } from '../path/step';
import type { Target } from '../types/targets';

const MARKER_TEXTS: readonly unknown[] = ['?.', '[?]', '!'];

const isKeysOrMarker = (step: Step): boolean =>
  step.type === 'keys' || MARKER_TEXTS.includes(step.text);

/**
 * The literal keys that a target starts with, without their markers. All its matches lie below them.
 *
 * @param target A path, a key array or an optic.
 * @returns The `keys`, and in `isWhole` whether the target ends there.
 * @category Adapters
 * @example
 * ```ts
 * import { leadingKeys } from '@pathlens/core/adapter';
 *
 * leadingKeys('team?.rows[*].id');
 * // => { keys: ['team', 'rows'], isWhole: false }
 * ```
 */
export function leadingKeys(target: Target): { keys: unknown[]; isWhole: boolean } {
  const keys: unknown[] = [];
  for (const step of routeOf(target).steps) {
    if (!isKeysOrMarker(step)) return { keys, isWhole: false };
    if (step.type === 'keys') keys.push(...step.keys);
  }
  return { keys, isWhole: true };
}
