import { type Path, whenShape } from '@pathlens/core';
import { fail } from '../error';
import { inOne, type Write } from '../table';
import type { Edit, Request } from './edit';

// The actions that are one of core's operations.

/** Redux takes an undefined state for none, and would start again from the initial one. */
function keepingState(write: Write, { type, path, table }: Request): Write {
  const reason = `${type} cannot make the whole state undefined: use null`;
  // An object is not handed to the callback, so a batch goes on writing to its copy of it.
  const check = table.upsert(whenShape('opaque'), (state) =>
    state === undefined ? fail('unsupported', reason, path) : state,
  );
  return inOne([write, check]);
}

export const set: Edit = (request) => {
  const write = request.table.set(request.path, request.value);
  return request.value === undefined ? keepingState(write, request) : write;
};

export const move: Edit = (request) =>
  keepingState(request.table.move(request.path, request.value as Path), request);

export const remove: Edit = ({ path, table }) => table.remove(path);

export const insert: Edit = ({ path, value, table }) => table.insert(path, value);
