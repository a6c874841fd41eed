import { entries, first, get, getAll, has, modify, remove, set } from '@pathlens/core';
import { parseJson } from '../json/parse';
import { messageOf, Refusal } from '../json/refusal';
import { changeOf } from './changes';
import { codeFor, literal } from './code';
import type { Query } from './scene';

/** A query, as a function to run and as the code that does the same. */
export interface Call {
  readonly code: string;
  readonly run: (data: unknown) => unknown;
}

const PATH_ONLY = { entries, first, get, getAll, has, remove };

function valueToSet(text: string): unknown {
  try {
    const { value, losses } = parseJson(text);
    if (losses.length) throw new Refusal(losses[0].message);
    return value;
  } catch (error) {
    throw new Refusal(`The value to set is JSON, such as "Oslo" or 42. ${messageOf(error)}`);
  }
}

export function callOf(query: Query): Call {
  const { operation, path } = query;
  if (operation === 'set') {
    const value = valueToSet(query.value);
    return {
      code: codeFor(operation, path, literal(value)),
      run: (data) => set(data, path, value),
    };
  }
  if (operation === 'modify') {
    const { code, apply } = changeOf(query.change, query.amount);
    return { code: codeFor(operation, path, code), run: (data) => modify(data, path, apply) };
  }
  const run: (data: unknown, path: string) => unknown = PATH_ONLY[operation];
  return { code: codeFor(operation, path), run: (data) => run(data, path) };
}
