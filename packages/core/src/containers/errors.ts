import type { AnyContainer } from './port';

/** An error keeps its `message`, its `cause` and its `errors` in fields that it does not list. */
export const keysOfError = (error: unknown): string[] =>
  Object.getOwnPropertyNames(error).filter((key) => key !== 'stack');

/** A container like this one, which lists those fields too. */
export const listingErrors = (container: AnyContainer): AnyContainer => ({
  ...container,
  entries: (error) => keysOfError(error).map((key) => [key, container.get(error, key)]),
});
