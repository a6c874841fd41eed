import * as p3 from 'json-p3';
import { fail, failSyntax } from '../errors';
import { MAX_CHARACTERS } from '../limits';
import { segmentsOf } from './convert';
import { refuseKnownMistakes } from './mistakes';
import { type Source, sourceOf } from './source';
import type { Segment } from './tree';

/** The first version of json-p3 whose trees this package reads. */
const OLDEST = '2.2.2';

/** Our own, since a program may have added functions to json-p3's default one. */
let environment: p3.JSONPathEnvironment | undefined;

/** The parts of json-p3's messages that speak of its own workings, each with what is said instead. */
const REWORDINGS: readonly (readonly [pattern: RegExp, words: string])[] = [
  [/ \('.{0,9}':\d+\)$/s, ''],
  [/^expected token 'TOKEN_COMMA'.*/s, 'expected a comma or a closing bracket'],
  [/ '?TOKEN_\w+'?/g, ''],
  [/^can't backup.*|^bald .*|.* ''$/, 'the query ends too soon'],
  [/^filter expression literals.*|^result of .* must be compared/s, 'a value must be compared'],
  [/argument \d must be of NodesType/, 'takes a query'],
  [/argument \d must be of ValueType/, 'takes a value, or a query of only names and indexes'],
  [/^non-singular query.*/, 'only a query of names and indexes can be compared'],
];

function reasonOf({ message }: p3.JSONPathError): string {
  const reason = REWORDINGS.reduce((text, [old, words]) => text.replace(old, words), message);
  // A function's name keeps its small letter.
  return reason.replace(/^[a-z](?!\w*\()/, (letter) => letter.toUpperCase());
}

function newEnvironment(text: string): p3.JSONPathEnvironment {
  // json-p3 is imported as a namespace so that an old version, which lacks exports, gets this far.
  if (p3.version.localeCompare(OLDEST, 'en', { numeric: true }) < 0) {
    const reason = `@pathlens/jsonpath needs json-p3 ${OLDEST} or later, and ${p3.version} is installed`;
    fail('unsupported', reason, text);
  }
  return new p3.JSONPathEnvironment({ strict: true });
}

function parseWithJsonP3({ text, forParser }: Source): p3.JSONPathQuery {
  environment ??= newEnvironment(text);
  try {
    return environment.compile(forParser);
  } catch (error) {
    if (!(error instanceof p3.JSONPathError)) throw error;
    // The token that stands for the end of the query has the index -1.
    const { index } = error.token;
    return failSyntax(reasonOf(error), text, index < 0 ? text.length : index);
  }
}

/** The segments of a query. Anything that RFC 9535 does not allow is a `syntax` error. */
export function parse(text: string): Segment[] {
  if (text.length > MAX_CHARACTERS) fail('limit', `Over ${MAX_CHARACTERS} characters`, text);
  const source = sourceOf(text);
  refuseKnownMistakes(source);
  return segmentsOf(parseWithJsonP3(source), source);
}
