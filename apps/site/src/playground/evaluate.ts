import { PathError, type PathErrorCode } from '@pathlens/core';
import type { Parsed } from '../json/parse';
import { type Printed, printShown } from '../json/print';
import { messageOf } from '../json/refusal';
import { callOf } from './call';
import { type Difference, differenceOf } from './difference';
import { type Matches, matchesOf } from './matches';
import { explainMiss } from './miss';
import { resultOf } from './result';
import { isWrite, type Query } from './scene';

const SHOWN_CHARACTERS = 100_000;

export interface Problem {
  readonly message: string;
  readonly code?: PathErrorCode;
  /** The offset in the path of a syntax error. */
  readonly position?: number;
}

/** All that is shown for a query. What was found before a problem arose is kept. */
export interface Outcome {
  matches?: Matches;
  /** Why there is no match. A write that makes its place has none. */
  miss?: string;
  code?: string;
  result?: Printed;
  difference?: Difference;
  problem?: Problem;
}

export function problemOf(error: unknown): Problem {
  if (!(error instanceof PathError)) return { message: messageOf(error) };
  // The path is on screen already.
  const message = error.message.replace(/ \(path '.*'\)$/s, '');
  return { message, code: error.code, position: error.position };
}

export function evaluate(document: Parsed, query: Query): Outcome {
  const outcome: Outcome = {};
  try {
    outcome.matches = matchesOf(document, query.path);
    const call = callOf(query);
    outcome.code = call.code;
    const result = resultOf(document, query, call);
    outcome.result = printShown(result, SHOWN_CHARACTERS);
    if (isWrite(query.operation)) outcome.difference = differenceOf(result);
    if (!outcome.matches.count && (!outcome.difference?.count || query.path[0] === '$')) {
      outcome.miss = explainMiss(document.value, query.path);
    }
  } catch (error) {
    outcome.problem = problemOf(error);
  }
  return outcome;
}
