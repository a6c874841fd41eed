import { RE2JS } from 're2js';
import { fail } from '../errors';
import { MAX_CHARACTERS, MAX_PATTERN_SIZE } from '../limits';
import { type Invalid, translate } from './translate';

// JavaScript's own engine can take hours over a short text. RE2 takes time linear in the text.

export interface Pattern {
  readonly engine: RE2JS;
  readonly size: number;
  /** By how many parts its repeats make it larger than its text. */
  readonly added: number;
}

/** Compiles a pattern for a query. One that is too large is a `limit` error. */
export function compile(pattern: string, query: string): Pattern | Invalid {
  if (!RE2JS.prototype.testExact) {
    fail('unsupported', '@pathlens/jsonpath needs re2js 2, and an older one is installed', query);
  }
  if (pattern.length > MAX_CHARACTERS) {
    fail('limit', `A pattern has over ${MAX_CHARACTERS} characters`, query);
  }
  const translation = translate(pattern);
  if ('from' in translation) return translation;
  const { source, size } = translation;
  if (size > MAX_PATTERN_SIZE) {
    const reason = `A pattern has over ${MAX_PATTERN_SIZE} parts once its repeats are written out`;
    fail('limit', reason, query);
  }
  try {
    return { engine: RE2JS.compile(source), size, added: Math.max(size - pattern.length, 0) };
  } catch (error) {
    // A range that runs backwards, such as `[z-a]`, is the one mistake that `translate` lets by.
    const range = /class range: `(.*)`/s.exec((error as Error).message);
    if (range) return { from: range[1] };
    return fail('limit', 'A pattern has over 1000 repeats of one part, or nests too deep', query);
  }
}
