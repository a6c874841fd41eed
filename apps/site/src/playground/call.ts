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
import { type Parsed, parseValue } from '../json/parse';
import { messageOf, Refusal } from '../json/refusal';
import type { Tree } from '../json/tree';
import { changeOf } from './changes';
import { literal, moduleFor } from './code';
import type { Query } from './scene';
import { destinationOf, type Target, targetOf } from './target';

/** A query, as a function to run and as the code that does the same. */
export interface Call {
  readonly code: string;
  /** Runs it on the data. A `standIn` is written in place of the argument. */
  readonly run: (data: unknown, standIn?: unknown) => unknown;
  /** The value that it writes. */
  readonly argument?: Tree;
}

const OPERATIONS = { entries, first, get, getAll, has, insert, modify, move, remove, set };

function parseArgument(text: string): Parsed {
  try {
    return parseValue(text);
  } catch (error) {
    throw new Refusal(`The value is JSON, such as "Oslo" or 42. ${messageOf(error)}`);
  }
}

function valueToWrite(text: string): Tree {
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
      run: (data, standIn = last?.value) =>
        last ? run(data, target.value, standIn) : run(data, target.value),
    };
  }

  if (operation === 'set' || operation === 'insert') {
    const argument = valueToWrite(query.value);
    const { value } = argument;
    return { ...call(targetOf(query), { value, code: literal(value) }), argument };
  }
  if (operation === 'modify') {
    const { code, takes, apply } = changeOf(query);
    return call(targetOf(query, takes), { value: apply, code });
  }
  if (operation === 'move') {
    if (!query.to) throw new Refusal('Write the path to move to, such as todos[0] or archive[+].');
    return call(targetOf(query), destinationOf(query));
  }
  return call(targetOf(query));
}
