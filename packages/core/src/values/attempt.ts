import { absent } from '../absent';

/** What `act` returns, or `absent` if it throws. It is for trying a getter or a method of the data. */
export function attempt(act: () => unknown): unknown {
  try {
    return act();
  } catch {
    return absent;
  }
}
