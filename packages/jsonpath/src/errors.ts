import { PathError, type PathErrorCode } from '@pathlens/core';

/** Throws a `PathError` whose message ends with the query, cut short when it is long. */
export function fail(code: PathErrorCode, reason: string, text: string, more?: object): never {
  const shown = text.length > 200 ? `${text.slice(0, 200)}...` : text;
  throw Object.assign(new PathError(code, `${reason} (path '${shown}')`, text), more);
}

export function failSyntax(reason: string, text: string, position: number): never {
  return fail('syntax', `${reason}, at position ${position}`, text, { position });
}

/** Runs work that recurses as deep as a query nests, and reports a full call stack as a limit. */
export function withinStack<T>(text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error && /call stack size|too much recursion/.test(error.message)) {
      fail('limit', 'Too deep for the call stack', text);
    }
    throw error;
  }
}
