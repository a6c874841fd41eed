import { PathError } from '@pathlens/core';

/** The PathError that `run` throws. */
export function failure(run: () => unknown): PathError {
  try {
    run();
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
  throw new Error('Expected a PathError');
}
