import {
  entries,
  first,
  get,
  getAll,
  has,
  insert,
  modify,
  move,
  remove,
  set,
} from '@pathlens/core';
import type { Span } from '../json/builder';
import { type Parsed, parseDocument } from '../json/parse';
import { messageOf, Refusal } from '../json/refusal';
import { changeOf } from './changes';
import { codeFor, literal, stringLiteral } from './code';
import type { Query } from './scene';

/** A query, as a function to run and as the code that does the same. */
export interface Call {
  readonly code: string;
  readonly run: (data: unknown) => unknown;
  /** The value that it writes. */
  readonly argument?: Span;
}

const PATH_ONLY = { entries, first, get, getAll, has, remove };

function parseValue(text: string): Parsed {
  try {
    return parseDocument(text);
  } catch (error) {
    throw new Refusal(`The value is JSON, such as "Oslo" or 42. ${messageOf(error)}`);
  }
}

function valueToWrite(text: string): Span {
  const { root, losses } = parseValue(text);
  if (losses.length) throw new Refusal(losses[0].refusal);
  return root;
}

export function callOf(query: Query): Call {
  const { operation, path, to } = query;
  if (operation === 'set' || operation === 'insert') {
    const argument = valueToWrite(query.value);
    const write: (data: unknown, path: string, value: unknown) => unknown = { set, insert }[
      operation
    ];
    return {
      code: codeFor(operation, path, literal(argument.value)),
      run: (data) => write(data, path, argument.value),
      argument,
    };
  }
  if (operation === 'modify') {
    const { code, apply } = changeOf(query.change, query.amount);
    return { code: codeFor(operation, path, code), run: (data) => modify(data, path, apply) };
  }
  if (operation === 'move') {
    if (!to) throw new Refusal('Write the path to move to, such as todos[0] or archive[+].');
    return {
      code: codeFor(operation, path, stringLiteral(to)),
      run: (data) => move(data, path, to),
    };
  }
  const run: (data: unknown, path: string) => unknown = PATH_ONLY[operation];
  return { code: codeFor(operation, path), run: (data) => run(data, path) };
}
