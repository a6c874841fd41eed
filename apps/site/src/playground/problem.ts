import { PathError, type PathErrorCode } from '@pathlens/core';
import { messageOf } from '../json/refusal';

export interface Problem {
  readonly message: string;
  readonly code?: PathErrorCode;
  /** The offset in the path of a syntax error. */
  readonly position?: number;
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof PathError)) return { message: messageOf(error) };
  // The path is on screen already.
  const message = error.message.replace(/ \(path '.*'\)$/s, '');
  return { message, code: error.code, position: error.position };
}
