import { absent } from '../absent';

/** What a value's own code returns, or `absent` if it throws, as a class's may on a copy. */
export function attempt(act: () => unknown): unknown {
  try {
    return act();
  } catch {
    return absent;
  }
}
