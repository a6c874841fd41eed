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
import { type Parsed, parseValue } from '../json/parse';
import { messageOf, Refusal } from '../json/refusal';
import { changeOf } from './changes';
import { literal, moduleFor } from './code';
import type { Query } from './scene';
import { destinationOf, type Target, targetOf } from './target';

/** A query, as a function to run and as the code that does the same. */
export interface Call {
  readonly code: string;
  readonly run: (data: unknown) => unknown;
  /** The value that it writes. */
  readonly argument?: Span;
}

const OPERATIONS = { entries, first, get, getAll, has, insert, modify, move, remove, set };

function parseArgument(text: string): Parsed {
  try {
    return parseValue(text);
  } catch (error) {
    throw new Refusal(`The value is JSON, such as "Oslo" or 42. ${messageOf(error)}`);
  }
}

function valueToWrite(text: string): Span {
  const { root, losses } = parseArgument(text);
  if (losses.length) throw new Refusal(losses[0].refusal);
  return root;
}

export function callOf(query: Query): Call {
  const { operation, syntax } = query;

  function call(target: Target, last?: { value: unknown; code: string }): Call {
    const args = last ? [target, last] : [target];
    const run = OPERATIONS[operation] as (data: unknown, ...args: unknown[]) => unknown;
    return {
      code: moduleFor(
        operation,
        syntax,
        args.map(({ code }) => code),
      ),
      run: (data) => run(data, ...args.map(({ value }) => value)),
    };
  }

  if (operation === 'set' || operation === 'insert') {
    const argument = valueToWrite(query.value);
    const { value } = argument;
    return { ...call(targetOf(query), { value, code: literal(value) }), argument };
  }
  if (operation === 'modify') {
    const { code, takes, apply } = changeOf(query.change, query.amount);
    return call(targetOf(query, takes), { value: apply, code });
  }
  if (operation === 'move') {
    if (!query.to) throw new Refusal('Write the path to move to, such as todos[0] or archive[+].');
    return call(targetOf(query), destinationOf(query));
  }
  return call(targetOf(query));
}
